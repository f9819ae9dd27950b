import { isFunction, isObject, iteratorKey } from '../../engine/intrinsics.js';
import { readCapacity } from '../../protocol/arguments.js';
import type { Out } from '../../protocol/types.js';
import { asyncIteratorKey } from '../protocol/helper.js';
import { openAsyncSource } from '../protocol/open.js';
import { AsyncRecord } from '../protocol/record.js';
import type { AsyncSource } from '../protocol/types.js';
import { collectAsync } from './internal/consume.js';
import { filling } from './to-array.js';

/** Prefers a callable `next` to the iterator methods, since some iterators start afresh when asked for one. */
export function readIntoAsync(source: AsyncSource<unknown>, out: Out<unknown>): Promise<number> {
  function run(): Promise<number> {
    const isDirect = isObject(source) && 'next' in source;
    let record = isDirect
      ? new AsyncRecord('readInto', source, iteratorKey in source && !(asyncIteratorKey in source))
      : openAsyncSource(source, 'readInto');
    let capacity: number;
    try {
      capacity = readCapacity('readInto', out);
    } catch (error) {
      return record.closeOnError(error);
    }
    if (isDirect && !isFunction((record.next = source.next))) record = openAsyncSource(source, 'readInto');
    const { add, result } = filling({ out, capacity, mapFn: undefined });
    // A record that counts as done is neither read nor closed.
    record.done = capacity === 0;
    return collectAsync(record, () => ({
      add(value) {
        add(value, undefined);
        record.done = result() === capacity;
      },
      result,
    }));
  }
  return new Promise((resolve) => resolve(run()));
}
