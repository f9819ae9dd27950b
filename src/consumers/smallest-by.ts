import type { ConsumerRule } from '../protocol/rule.js';
import { consume } from '../protocol/start.js';
import type { Callback, Source } from '../protocol/types.js';
import { rankingRule } from './internal/ranking.js';

export function smallestByRule<T>(count: number, fn: Callback<T, unknown>): ConsumerRule<T, T[]> {
  return rankingRule('smallestBy', count, fn, true);
}

/**
 * Up to `count` items with the least keys `fn(value, index)`, the least first. Equal keys stay in
 * source order, and keys that are `undefined`, `null` or `NaN` are passed over. It keeps only `count` items.
 *
 * @example
 * import { smallestBy } from 'iterfuse';
 * smallestBy(['abc', 'd', 'e'], 2, (word) => word.length); // => ['d', 'e']
 */
export function smallestBy<T>(source: Source<T>, count: number, fn: Callback<T, unknown>): T[] {
  return consume(source, 'smallestBy', smallestByRule<T>, [count, fn]);
}
