import { Yield, type ConsumerRule } from '../protocol/rule.js';
import { consume } from '../protocol/start.js';
import type { Source } from '../protocol/types.js';

export function countRule(): ConsumerRule<unknown, number> {
  return { yields: Yield.Nothing, result: (_outcome, count) => count };
}

/**
 * Returns the number of items.
 *
 * @example
 * import { count } from 'iterfuse';
 * count('abc'); // => 3
 */
export function count(source: Source<unknown>): number {
  return consume(source, 'count', countRule, []);
}
