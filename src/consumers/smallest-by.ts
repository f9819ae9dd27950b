import type { ConsumerRule } from '../protocol/rule.js';
import { consume } from '../protocol/start.js';
import type { Callback, Source } from '../protocol/types.js';
import { rankingRule } from './internal/ranking.js';

export function smallestByRule<T>(count: number, fn: Callback<T, unknown>): ConsumerRule<T, T[]> {
  return rankingRule('smallestBy', count, fn, true);
}

/**
 * Returns an array of the `count` items for which `fn(value, index)` gives the smallest keys, with the
 * smallest first. Items with equal keys stay in their order. It keeps only `count` items in memory, so it
 * suits a large source. Keys are treated as in `minBy`, so convert numeric strings with `Number`.
 *
 * @example
 * import { smallestBy } from 'iterfuse';
 * smallestBy(['abc', 'd', 'e'], 2, (word) => word.length); // => ['d', 'e']
 */
export function smallestBy<T>(source: Source<T>, count: number, fn: Callback<T, unknown>): T[] {
  return consume(source, 'smallestBy', smallestByRule<T>, [count, fn]);
}
