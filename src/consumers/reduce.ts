import { toCallback } from '../protocol/arguments.js';
import { mismatch } from '../protocol/errors.js';
import { firstTotal, isDone, Yield, type ConsumerRule, type Mark } from '../protocol/rule.js';
import { consume } from '../protocol/start.js';
import type { Reducer, Source } from '../protocol/types.js';

function requireTotal<U>(total: U | Mark): U {
  if (isDone(total)) throw mismatch('reduce', 'initial', 'given when the source is empty', undefined);
  return total;
}

/** https://tc39.es/ecma262/#sec-iterator.prototype.reduce */
export function reduceRule<T, U>(fn: Reducer<T, U>, ...initial: U[]): ConsumerRule<T, U> {
  return {
    reducer: toCallback('reduce', fn),
    total: firstTotal(initial),
    yields: Yield.Nothing,
    result: requireTotal,
  };
}

/**
 * Folds the items with `fn(accumulator, value, index)`. Without `initial` it starts from the
 * first item, and an empty source is a `TypeError`.
 *
 * @example
 * import { reduce } from 'iterfuse';
 * reduce([1, 2, 3], (sum, n) => sum + n, 0); // => 6
 */
export function reduce<T>(source: Source<T>, fn: Reducer<T, T>): T;
export function reduce<T, U>(source: Source<T>, fn: Reducer<T, U>, initial: U): U;
export function reduce<T, U>(source: Source<T>, ...args: [Reducer<T, U>, ...U[]]): U {
  return consume(source, 'reduce', reduceRule<T, U>, args);
}
