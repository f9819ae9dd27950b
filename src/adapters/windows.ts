import { createAdapter } from '../protocol/adapter.js';
import { rejectType, requireSize } from '../protocol/arguments.js';
import { DONE, isDone, iteratorStepValue } from '../protocol/cursor.js';
import { openSource } from '../protocol/open.js';
import type { IteratorRecord } from '../protocol/record.js';
import { getIteratorDirect } from '../protocol/step.js';
import type { Helper, Source } from '../protocol/types.js';

export type Undersized = 'only-full' | 'allow-partial';

/** https://tc39.es/proposal-iterator-chunking/#sec-iterator.prototype.windows */
export function windowsAlgorithm<T>(
  source: IteratorRecord<T>,
  size: number,
  undersized: Undersized = 'only-full',
): Helper<T[]> {
  requireSize(source, size);
  if (undersized !== 'only-full' && undersized !== 'allow-partial') {
    rejectType(source, 'undersized', '"only-full" or "allow-partial"', undersized);
  }
  const cursor = getIteratorDirect(source);
  const recent: T[] = [];
  return createAdapter(source, () => {
    while (!source.done) {
      const value = iteratorStepValue(cursor);
      if (isDone(value)) {
        source.done = true;
        const isPartial = recent.length > 0 && recent.length < size;
        return isPartial && undersized === 'allow-partial' ? recent : value;
      }
      if (recent.length === size) recent.shift();
      recent[recent.length] = value;
      if (recent.length === size) return recent.slice();
    }
    return DONE;
  });
}

/**
 * Yields each run of `size` consecutive items, as a new array. A source shorter than `size`
 * gives nothing, or one short window with `'allow-partial'`.
 *
 * @example
 * import { windows } from 'iterfuse';
 * [...windows([1, 2, 3], 2)]; // => [[1, 2], [2, 3]]
 * [...windows([1], 2, 'allow-partial')]; // => [[1]]
 */
export function windows<T>(source: Source<T>, size: number, undersized?: Undersized): Helper<T[]> {
  return windowsAlgorithm(openSource(source, 'windows'), size, undersized);
}
