import { toCallback } from '../protocol/arguments.js';
import type { ConsumerRule } from '../protocol/rule.js';
import { consume } from '../protocol/start.js';
import type { Callback, Source } from '../protocol/types.js';
import { extremeRule } from './internal/extreme.js';

export function maxByRule<T>(fn: Callback<T, unknown>): ConsumerRule<T, T | undefined> {
  return extremeRule(toCallback('maxBy', fn), false);
}

/**
 * The first item with the greatest key `fn(value, index)`, by `>`, or `undefined` if there is none.
 * Keys that are `undefined`, `null` or `NaN` are passed over.
 *
 * @example
 * import { maxBy } from 'iterfuse';
 * maxBy(['a', 'bc', 'de'], (word) => word.length); // => 'bc'
 */
export function maxBy<T>(source: Source<T>, fn: Callback<T, unknown>): T | undefined {
  return consume(source, 'maxBy', maxByRule<T>, [fn]);
}
