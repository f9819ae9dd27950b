import { openSource } from '../protocol/open.js';
import type { Holding, Out, Source } from '../protocol/types.js';
import { fill, requireCapacity } from './internal/fill.js';

/**
 * Fills `out` from index 0, returns how many items it wrote, and leaves the source open: the way
 * to page through an iterator with one buffer. Pass an iterator, since an iterable such as an
 * array starts afresh on each call.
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
  const source = openSource(iterator, 'readInto');
  return fill(source, out, requireCapacity(source, out));
}
