import { requireSize } from '../protocol/arguments.js';
import { DONE, SKIP, type Rule } from '../protocol/rule.js';
import { adapt } from '../protocol/start.js';
import type { Helper, Source } from '../protocol/types.js';

/** https://tc39.es/proposal-iterator-chunking/#sec-iterator.prototype.chunks */
export function chunksRule<T>(size: number): Rule<T, T[]> {
  requireSize('chunks', size);
  let chunk: T[] = [];
  function takeChunk(): T[] {
    const full = chunk;
    chunk = [];
    return full;
  }
  return {
    decide(value) {
      chunk[chunk.length] = value;
      return chunk.length < size ? SKIP : takeChunk();
    },
    flush: () => (chunk.length > 0 ? takeChunk() : DONE),
  };
}

/**
 * Yields arrays of `size` consecutive items. The last array may be shorter. `size` must be an integer from
 * 1 to 2^32-1.
 *
 * @example
 * import { chunks } from 'iterfuse';
 * [...chunks([1, 2, 3, 4, 5], 2)]; // => [[1, 2], [3, 4], [5]]
 */
export function chunks<T>(source: Source<T>, size: number): Helper<T[]> {
  return adapt(source, 'chunks', chunksRule<T>, [size]);
}
