import { createAdapter } from '../protocol/adapter.js';
import { requireWholeNumber } from '../protocol/arguments.js';
import { iteratorClose } from '../protocol/close.js';
import { DONE, isDone, type Done } from '../protocol/done.js';
import { openSource } from '../protocol/open.js';
import type { IteratorRecord } from '../protocol/record.js';
import { iteratorStep, iteratorStepValue } from '../protocol/step.js';
import type { Helper, Source } from '../protocol/types.js';

/** Whether the range holds nothing, however long the source is. */
export function isEmptyRange(begin: number, end: number): boolean {
  const countFromSameSide = begin < 0 === end < 0;
  return end === 0 || end === -Infinity || begin === Infinity || (countFromSameSide && end <= begin);
}

function readRange<T>(source: IteratorRecord<T>, begin: number, end: number): () => T | Done {
  let position = 0;
  return () => {
    for (; position < begin; position++) if (!iteratorStep(source)) return DONE;
    return position++ < end ? iteratorStepValue(source) : iteratorClose(source);
  };
}

/** Lags `count` items behind `read`, so that the last `count` never come out. */
function withoutLast<T>(read: () => T | Done, count: number): () => T | Done {
  const ring: T[] = [];
  let seen = 0;
  return () => {
    for (;;) {
      const value = read();
      if (isDone(value)) return value;
      const slot = seen % count;
      const oldest = ring[slot];
      ring[slot] = value;
      if (seen++ >= count) return oldest;
    }
  };
}

/** Reads to the end, then gives those of the last `count` items that lie before `end`. */
function readLast<T>(source: IteratorRecord<T>, count: number, end: number): () => T | Done {
  const ring: T[] = [];
  let seen = 0;
  let position = 0;
  return () => {
    while (!source.done) {
      // The range now starts at or after `end`, whatever follows.
      if (position === end) return iteratorClose(source);
      const value = iteratorStepValue(source);
      if (isDone(value)) source.done = true;
      else ring[seen++ % count] = value;
      position = Math.max(seen - count, 0);
    }
    return position < Math.min(end < 0 ? seen + end : end, seen) ? ring[position++ % count] : DONE;
  };
}

export function sliceAlgorithm<T>(source: IteratorRecord<T>, begin = 0, end = Infinity): Helper<T> {
  requireWholeNumber(source, begin, 'begin');
  requireWholeNumber(source, end, 'end');
  if (begin === -Infinity) begin = 0;
  if (isEmptyRange(begin, end)) begin = end = 0;
  if (begin < 0) return createAdapter(source, readLast(source, -begin, end));
  if (end < 0) return createAdapter(source, withoutLast(readRange(source, begin, Infinity), -end));
  return createAdapter(source, readRange(source, begin, end));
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
