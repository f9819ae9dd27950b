import { rejectType } from '../protocol/arguments.js';
import { closeOnError, runOrClose } from '../protocol/close.js';
import { isDone } from '../protocol/done.js';
import { isLength } from '../protocol/intrinsics.js';
import type { IteratorRecord } from '../protocol/record.js';
import { getIteratorDirect, iteratorStepValue } from '../protocol/step.js';
import type { Callback, Out } from '../protocol/types.js';

/** Checks `out` and reads its length, which happens once. */
export function requireCapacity(source: IteratorRecord<unknown>, out: unknown): number {
  if (typeof out !== 'object' || out === null) {
    rejectType(source, 'out', 'an array, a typed array or an array-like object', out);
  }
  const length = runOrClose(source, () => (out as Out<unknown>).length);
  if (!isLength(length)) rejectType(source, 'out.length', 'a non-negative integer', length);
  return length;
}

/** Writes up to `capacity` items from index 0, and gives their count. Only an error closes the source. */
export function fill<T>(
  source: IteratorRecord<T>,
  out: Out<unknown>,
  capacity: number,
  mapFn?: Callback<T, unknown>,
): number {
  getIteratorDirect(source);
  let count = 0;
  for (; count < capacity; count++) {
    const value = iteratorStepValue(source);
    if (isDone(value)) break;
    try {
      out[count] = mapFn === undefined ? value : mapFn(value, count);
    } catch (error) {
      throw closeOnError(source, error);
    }
  }
  return count;
}
