import { requireSize } from '../protocol/arguments.js';
import { mismatch } from '../protocol/errors.js';
import { DONE, SKIP, type Rule } from '../protocol/rule.js';
import { adapt } from '../protocol/start.js';
import type { Helper, Source } from '../protocol/types.js';

export type Undersized = 'only-full' | 'allow-partial';

/** https://tc39.es/proposal-iterator-chunking/#sec-iterator.prototype.windows */
export function windowsRule<T>(size: number, undersized: Undersized = 'only-full'): Rule<T, T[]> {
  requireSize('windows', size);
  if (undersized !== 'only-full' && undersized !== 'allow-partial') {
    throw mismatch('windows', 'undersized', '"only-full" or "allow-partial"', undersized);
  }
  let recent: T[] = [];
  return {
    decide(value) {
      if (recent.length === size) recent.shift();
      recent[recent.length] = value;
      return recent.length === size ? recent.slice() : SKIP;
    },
    flush() {
      const rest = recent;
      recent = [];
      return undersized === 'allow-partial' && rest.length > 0 && rest.length < size ? rest : DONE;
    },
  };
}

/**
 * Yields a sliding window: each run of `size` consecutive items, as a new array. `size` must be an integer
 * from 1 to 2^32-1.
 *
 * A source with fewer than `size` items gives nothing. If `undersized` is `'allow-partial'`, it gives one
 * short window instead, unless it is empty.
 *
 * @example
 * import { windows } from 'iterfuse';
 * [...windows([1, 2, 3], 2)]; // => [[1, 2], [2, 3]]
 * [...windows([1], 2, 'allow-partial')]; // => [[1]]
 */
export function windows<T>(source: Source<T>, size: number, undersized?: Undersized): Helper<T[]> {
  return adapt(source, 'windows', windowsRule<T>, [size, undersized]);
}
