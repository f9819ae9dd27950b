import { createAdapter } from '../protocol/adapter.js';
import { requireSize } from '../protocol/arguments.js';
import { DONE, isDone, iteratorStepValue } from '../protocol/cursor.js';
import { openSource } from '../protocol/open.js';
import type { IteratorRecord } from '../protocol/record.js';
import { getIteratorDirect } from '../protocol/step.js';
import type { Helper, Source } from '../protocol/types.js';

/** https://tc39.es/proposal-iterator-chunking/#sec-iterator.prototype.chunks */
export function chunksAlgorithm<T>(source: IteratorRecord<T>, size: number): Helper<T[]> {
  requireSize(source, size);
  const cursor = getIteratorDirect(source);
  return createAdapter(source, () => {
    const chunk: T[] = [];
    while (!source.done && chunk.length < size) {
      const value = iteratorStepValue(cursor);
      if (isDone(value)) source.done = true;
      else chunk[chunk.length] = value;
    }
    return chunk.length > 0 ? chunk : DONE;
  });
}

/**
 * Yields arrays of `size` consecutive items. The last may be shorter.
 *
 * @example
 * import { chunks } from 'iterfuse';
 * [...chunks([1, 2, 3, 4, 5], 2)]; // => [[1, 2], [3, 4], [5]]
 */
export function chunks<T>(source: Source<T>, size: number): Helper<T[]> {
  return chunksAlgorithm(openSource(source, 'chunks'), size);
}
