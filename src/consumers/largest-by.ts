import type { ConsumerRule } from '../protocol/rule.js';
import { consume } from '../protocol/start.js';
import type { Callback, Source } from '../protocol/types.js';
import { rankingRule } from './internal/ranking.js';

export function largestByRule<T>(count: number, fn: Callback<T, unknown>): ConsumerRule<T, T[]> {
  return rankingRule('largestBy', count, fn, false);
}

/**
 * Returns an array of the `count` items for which `fn(value, index)` gives the greatest keys, with the
 * greatest first. Items with equal keys stay in their order. It keeps only `count` items in memory, so it
 * suits a large source. Keys are treated as in `maxBy`, so convert numeric strings with `Number`.
 *
 * @example
 * import { largestBy } from 'iterfuse';
 * largestBy(['abc', 'd', 'e'], 2, (word) => word.length); // => ['abc', 'd']
 */
export function largestBy<T>(source: Source<T>, count: number, fn: Callback<T, unknown>): T[] {
  return consume(source, 'largestBy', largestByRule<T>, [count, fn]);
}
