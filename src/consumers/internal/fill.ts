import { rejectType } from '../../protocol/arguments.js';
import { closeOnError, runOrClose } from '../../protocol/close.js';
import { isFunction, isLength, isObject } from '../../engine/intrinsics.js';
import type { IteratorRecord } from '../../protocol/record.js';
import { getIteratorDirect } from '../../protocol/step.js';
import type { Callback, Out } from '../../protocol/types.js';

/** Checks `out` and reads its length, which happens once. */
export function requireCapacity(source: IteratorRecord, out: unknown): number {
  const length = isObject(out) && !isFunction(out) && runOrClose(source, () => (out as Out<unknown>).length);
  if (!isLength(length)) rejectType(source, 'out', 'an array-like object', out);
  return length;
}

/** Writes up to `capacity` items from index 0, and gives their count. Only an error closes the source. */
export function fill<T>(
  source: IteratorRecord<T>,
  out: Out<unknown>,
  capacity: number,
  mapFn?: Callback<T, unknown>,
): number {
  // A failed write must throw, and Rhino does not pass strict mode on to inner functions.
  'use strict';
  const cursor = getIteratorDirect(source);
  let count = 0;
  for (; count < capacity; count++) {
    const value = cursor.step();
    if (value === undefined && cursor.done) break;
    try {
      out[count] = mapFn ? mapFn(value, count) : value;
    } catch (error) {
      throw closeOnError(source, error);
    }
  }
  return count;
}
