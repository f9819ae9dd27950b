import { Yield, type ConsumerRule } from '../protocol/rule.js';
import { consume } from '../protocol/start.js';
import type { Source } from '../protocol/types.js';

const addOne = (total: number): number => total + 1;

export function countRule(): ConsumerRule<unknown, number> {
  return { reducer: addOne, total: 0, yields: Yield.Nothing, result: (total) => total };
}

/**
 * How many items there are.
 *
 * @example
 * import { count } from 'iterfuse';
 * count('abc'); // => 3
 */
export function count(source: Source<unknown>): number {
  return consume(source, 'count', countRule, []);
}
