import { toCallback } from '../protocol/arguments.js';
import type { ConsumerRule } from '../protocol/rule.js';
import { consume } from '../protocol/start.js';
import type { Callback, Source } from '../protocol/types.js';
import { extremeRule } from './internal/extreme.js';

export function minByRule<T>(fn: Callback<T, unknown>): ConsumerRule<T, T | undefined> {
  return extremeRule(toCallback('minBy', fn), true);
}

/**
 * The first item with the least key `fn(value, index)`, by `<`, or `undefined` if there is none.
 * Keys that are `undefined`, `null` or `NaN` are passed over.
 *
 * @example
 * import { minBy } from 'iterfuse';
 * minBy(['abc', 'd', 'e'], (word) => word.length); // => 'd'
 */
export function minBy<T>(source: Source<T>, fn: Callback<T, unknown>): T | undefined {
  return consume(source, 'minBy', minByRule<T>, [fn]);
}
