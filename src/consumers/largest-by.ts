import type { ConsumerRule } from '../protocol/rule.js';
import { consume } from '../protocol/start.js';
import type { Callback, Source } from '../protocol/types.js';
import { rankingRule } from './internal/ranking.js';

export function largestByRule<T>(count: number, fn: Callback<T, unknown>): ConsumerRule<T, T[]> {
  return rankingRule('largestBy', count, fn, false);
}

/**
 * Up to `count` items with the greatest keys `fn(value, index)`, the greatest first. Equal keys stay in
 * source order, and keys that are `undefined`, `null` or `NaN` are passed over. It keeps only `count` items.
 *
 * @example
 * import { largestBy } from 'iterfuse';
 * largestBy(['abc', 'd', 'e'], 2, (word) => word.length); // => ['abc', 'd']
 */
export function largestBy<T>(source: Source<T>, count: number, fn: Callback<T, unknown>): T[] {
  return consume(source, 'largestBy', largestByRule<T>, [count, fn]);
}
