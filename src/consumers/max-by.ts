import { toCallback } from '../protocol/arguments.js';
import type { ConsumerRule } from '../protocol/rule.js';
import { consume } from '../protocol/start.js';
import type { Callback, Source } from '../protocol/types.js';
import { extremeRule } from './internal/extreme.js';

export function maxByRule<T>(fn: Callback<T, unknown>): ConsumerRule<T, T | undefined> {
  return extremeRule(toCallback('maxBy', fn), false);
}

/**
 * Returns the item for which `fn(value, index)` gives the greatest key, or `undefined` if there is none.
 * Of several such items, the first wins. Keys are compared with `<` and `>`. An item whose key is
 * `undefined`, `null`, `NaN` or an invalid Date is ignored.
 *
 * Strings compare as text, so convert numeric ones with `Number`.
 *
 * @example
 * import { maxBy } from 'iterfuse';
 * maxBy(['a', 'bc', 'de'], (word) => word.length); // => 'bc'
 */
export function maxBy<T>(source: Source<T>, fn: Callback<T, unknown>): T | undefined {
  return consume(source, 'maxBy', maxByRule<T>, [fn]);
}
