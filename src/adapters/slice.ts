import { createAdapter } from '../protocol/adapter.js';
import { requireWholeNumber } from '../protocol/arguments.js';
import { iteratorClose } from '../protocol/close.js';
import { DONE, isDone, type Done } from '../protocol/cursor.js';
import { openSource } from '../protocol/open.js';
import type { IteratorRecord } from '../protocol/record.js';
import type { Helper, Source } from '../protocol/types.js';
import { readRange } from './internal/positions.js';

/** Whether the range holds nothing, however long the source is. */
export function isEmptyRange(begin: number, end: number): boolean {
  const countFromSameSide = begin < 0 === end < 0;
  return end === 0 || end === -Infinity || begin === Infinity || (countFromSameSide && end <= begin);
}

/**
 * For a negative bound. An item that `count` later ones push out of the ring is far enough from
 * the end: it is inside the range if `begin` is not negative, and outside if it is.
 */
function readThroughRing<T>(source: IteratorRecord<T>, begin: number, end: number): () => T | Done {
  const read = readRange(source, begin, Infinity);
  const count = begin < 0 ? -begin : -end;
  const ring: T[] = [];
  let seen = 0;
  let pushedOut = 0;
  return () => {
    while (!source.done) {
      // The range now starts at or after `end`, whatever follows.
      if (pushedOut === end) return iteratorClose(source);
      const value = read();
      if (isDone(value)) break;
      const oldest = ring[seen % count];
      ring[seen++ % count] = value;
      if (seen > count) {
        pushedOut++;
        if (begin >= 0) return oldest;
      }
    }
    source.done = true;
    return pushedOut < seen && pushedOut < (end < 0 ? seen + end : end) ? ring[pushedOut++ % count] : DONE;
  };
}

export function sliceAlgorithm<T>(source: IteratorRecord<T>, begin = 0, end = Infinity): Helper<T> {
  requireWholeNumber(source, begin, 'begin');
  requireWholeNumber(source, end, 'end');
  if (begin === -Infinity) begin = 0;
  if (isEmptyRange(begin, end)) begin = end = 0;
  return createAdapter(source, (begin < 0 || end < 0 ? readThroughRing : readRange)(source, begin, end));
}

/**
 * Yields the same items as `Array.prototype.slice`. Reaching `end` closes the source on the
 * following read. A negative bound buffers up to that many items, and a negative `begin` yields
 * nothing until the source has ended: on an endless source, never.
 *
 * @example
 * import { slice } from 'iterfuse';
 * [...slice('abcde', 1, 3)]; // => ['b', 'c']
 * [...slice('abcde', -2)]; // => ['d', 'e']
 */
export function slice<T>(source: Source<T>, begin?: number, end?: number): Helper<T> {
  return sliceAlgorithm(openSource(source, 'slice'), begin, end);
}
