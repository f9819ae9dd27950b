import { runToResult, start } from '../protocol/start.js';
import { someRule } from '../consumers/some.js';
import { requireInteger, requireIterator, type IteratorLike } from './arguments.js';
import { createUnclosableRecord } from './iterator.js';

/**
 * Replaces `@stdlib/iter/some`: whether at least `n` items are truthy.
 *
 * @example
 * import { array2iterator, iterSome } from 'iterfuse/stdlib';
 * iterSome(array2iterator([0, 1, 1]), 2); // => true
 */
export function iterSome(iterator: IteratorLike<unknown>, n: number): boolean {
  requireIterator('iterSome', iterator);
  requireInteger('iterSome', n, 'n', 1);
  let count = 0;
  const isLastNeeded = (value: unknown): unknown => value && ++count === n;
  return runToResult(start(createUnclosableRecord('iterSome', iterator), someRule, [isLastNeeded]));
}
