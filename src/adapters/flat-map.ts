import { legacyIteratorMethod } from '../engine/missing-iteration.js';
import { isPlainArray, sampleArrayIterator } from '../engine/native-iteration.js';
import { closeOnError, requireCallback } from '../protocol/close.js';
import { mismatch } from '../protocol/errors.js';
import { createHelper } from '../protocol/helper.js';
import {
  getIteratorFlattenable,
  isAsyncIterable,
  openSource,
  readIteratorMethod,
  type Fallback,
} from '../protocol/open.js';
import { IteratorRecord } from '../protocol/record.js';
import { SequenceState } from '../protocol/sequence.js';
import type { HelperState } from '../protocol/state.js';
import { getIteratorDirect } from '../protocol/step.js';
import type { Callback, Helper, Source } from '../protocol/types.js';

/** Opens what the callback returned. `method` is its iterator method, which must be read only once. */
export function openInner<U>(result: unknown, method: unknown, fallback: Fallback): IteratorRecord<U> {
  if (typeof result === 'string') throw stringToFlatten(result);
  return getIteratorFlattenable(result, method, 'flatMap', 'the result of fn', fallback);
}

export function stringToFlatten(text: string): Error {
  return mismatch('flatMap', 'the result of fn', 'an iterable object (wrap a string in an array)', text);
}

/** As `syncFallback`, for what the callback returned. */
export const innerFallback: Fallback = (value, name, subject) => {
  if (isAsyncIterable(value)) {
    throw new TypeError(`${name}: ${subject} must be sync (or use iterfuse/async), got an async iterable`);
  }
  return legacyIteratorMethod(value);
};

/** https://tc39.es/ecma262/#sec-iterator.prototype.flatmap */
export function flatten<T, U>(
  outer: IteratorRecord<T>,
  fn: Callback<T, Source<U>>,
  fallback: Fallback,
): HelperState<U> {
  requireCallback(outer, fn);
  const cursor = getIteratorDirect(outer);
  // One record serves all the plain arrays, which are often short.
  const arrayRecord = new IteratorRecord<U>(outer.name, sampleArrayIterator);
  arrayRecord.closeNext = outer;
  const { array } = outer;
  let index = 0;
  return new SequenceState<U>(outer, (state) => {
    if (array !== undefined && !(index < array.length)) return false;
    const value = array === undefined ? cursor.step() : array[index];
    if (value === undefined && cursor.done) return false;
    try {
      const result = fn(value, index++);
      const method = readIteratorMethod(result);
      if (isPlainArray<U>(result, method)) {
        arrayRecord.array = result;
        return state.enter(arrayRecord, arrayRecord);
      }
      const inner = openInner<U>(result, method, fallback);
      inner.closeNext = outer;
      return state.enter(inner, getIteratorDirect(inner));
    } catch (error) {
      throw closeOnError(outer, error);
    }
  });
}

export function flatMapAlgorithm<T, U>(
  source: IteratorRecord<T>,
  fn: Callback<T, Source<U>>,
): HelperState<U> {
  return flatten(source, fn, innerFallback);
}

/**
 * Yields the items of each iterable or iterator that `fn(value, index)` returns.
 * As in the standard, returning a string is a `TypeError`.
 *
 * @example
 * import { flatMap } from 'iterfuse';
 * [...flatMap([1, 2], (n) => [n, -n])]; // => [1, -1, 2, -2]
 */
export function flatMap<T, U>(source: Source<T>, fn: Callback<T, Source<U> & object>): Helper<U> {
  return createHelper(flatMapAlgorithm<T, U>(openSource(source, 'flatMap'), fn));
}
