import { requireCallback } from '../protocol/arguments.js';
import { openSource } from '../protocol/open.js';
import type { Callback, Helper, Source } from '../protocol/types.js';
import { filterAlgorithm } from './filter.js';

/**
 * Skips items while `fn(value, index)` is truthy, then yields the rest without calling `fn`.
 *
 * @example
 * import { dropWhile } from 'iterfuse';
 * [...dropWhile([1, 2, 9, 3], (n) => n < 5)]; // => [9, 3]
 */
export function dropWhile<T>(source: Source<T>, fn: Callback<T, unknown>): Helper<T> {
  const record = openSource(source, 'dropWhile');
  requireCallback(record, fn);
  let dropping = true;
  return filterAlgorithm(record, (value, index) => {
    dropping &&= !!fn(value, index);
    return !dropping;
  });
}
