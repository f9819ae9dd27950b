import { isStrict, writeOrThrow } from '../../engine/strictness.js';
import { closeOnError } from '../../protocol/close.js';
import type { IteratorRecord } from '../../protocol/record.js';
import { getIteratorDirect } from '../../protocol/step.js';
import type { Callback, Out } from '../../protocol/types.js';

/** Writes up to `capacity` items from index 0, and gives their count. Only an error closes the source. */
export function fill<T>(
  source: IteratorRecord<T>,
  out: Out<unknown>,
  capacity: number,
  mapFn?: Callback<T, unknown>,
): number {
  'use strict';
  const cursor = getIteratorDirect(source);
  let count = 0;
  for (; count < capacity; count++) {
    const value = cursor.step();
    if (value === undefined && cursor.done) break;
    try {
      const item = mapFn ? mapFn(value, count) : value;
      if (isStrict) out[count] = item;
      else writeOrThrow(out, count, item);
    } catch (error) {
      throw closeOnError(source, error);
    }
  }
  return count;
}
