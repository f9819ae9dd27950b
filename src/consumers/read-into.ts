import { isFunction, isObject, iteratorKey } from '../engine/intrinsics.js';
import { readCapacity } from '../protocol/arguments.js';
import { runOrClose } from '../protocol/close.js';
import { isAsyncIterable, openSource } from '../protocol/open.js';
import { IteratorRecord } from '../protocol/record.js';
import type { Holding, Out, Source } from '../protocol/types.js';
import { fill } from './internal/fill.js';

/** Whether `value` has a `next` of the sync kind, found without running any getter. */
function offersNext(value: unknown): value is object {
  return isObject(value) && 'next' in value && (iteratorKey in value || !isAsyncIterable(value));
}

/**
 * Prefers a callable `next` to the iterator method, since some iterators start afresh when asked
 * for one. `check` runs before `next` is fetched.
 */
export function openToResume<T>(
  source: Source<T>,
  check: (record: IteratorRecord) => void,
): IteratorRecord<T> {
  const isDirect = offersNext(source);
  const record = isDirect ? new IteratorRecord<T>('readInto', source) : openSource<T>(source, 'readInto');
  check(record);
  return !isDirect || isFunction((record.next = (source as Iterator<T>).next))
    ? record
    : openSource(source, 'readInto');
}

/**
 * Fills `out` from index 0, returns how many items it wrote, and leaves the source open: the way
 * to page through an iterator with one buffer. An object with a `next` method is stepped
 * directly. Any other iterable, such as an array, starts afresh on each call.
 *
 * @example
 * import { readInto } from 'iterfuse';
 * const numbers = [1, 2, 3].values();
 * const page = [0, 0];
 * readInto(numbers, page); // => 2
 * readInto(numbers, page); // => 1
 * page; // => [3, 2]
 */
export function readInto<T, O extends Out<unknown>>(iterator: Source<T>, out: Holding<O, T>): number {
  let capacity = 0;
  const source = openToResume(iterator, (record) => {
    capacity = runOrClose(record, () => readCapacity('readInto', out));
  });
  return fill(source, out, capacity);
}
