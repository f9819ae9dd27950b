import { closeOnError, requireCallback } from '../protocol/close.js';
import { isDone, iteratorStepValue } from '../protocol/cursor.js';
import { mismatch } from '../protocol/errors.js';
import { openSource } from '../protocol/open.js';
import type { IteratorRecord } from '../protocol/record.js';
import { getIteratorDirect } from '../protocol/step.js';
import type { Reducer, Source } from '../protocol/types.js';

export function nothingToReduce(): Error {
  return mismatch('reduce', 'initial', 'given when the source is empty', undefined);
}

/**
 * https://tc39.es/ecma262/#sec-iterator.prototype.reduce
 * `initial` is a list because an explicit `undefined` counts.
 */
export function reduceAlgorithm<T, U>(
  source: IteratorRecord<T>,
  fn: Reducer<T, U>,
  initial: readonly U[],
): U {
  requireCallback(source, fn);
  const cursor = getIteratorDirect(source);
  const hasInitial = initial.length > 0;
  const first = hasInitial ? initial[0] : iteratorStepValue(cursor);
  if (isDone(first)) throw nothingToReduce();
  let accumulator = first as U;
  for (let index = hasInitial ? 0 : 1; ; index++) {
    const value = cursor.step();
    if (value === undefined && cursor.done) return accumulator;
    try {
      accumulator = fn(accumulator, value, index);
    } catch (error) {
      throw closeOnError(source, error);
    }
  }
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
export function reduce<T, U>(source: Source<T>, fn: Reducer<T, U>, ...initial: U[]): U {
  return reduceAlgorithm(openSource(source, 'reduce'), fn, initial);
}
