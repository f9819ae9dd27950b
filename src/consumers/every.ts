import { isDone } from '../protocol/cursor.js';
import { openSource } from '../protocol/open.js';
import type { IteratorRecord } from '../protocol/record.js';
import type { Callback, Source } from '../protocol/types.js';
import { search } from './internal/search.js';

/** https://tc39.es/ecma262/#sec-iterator.prototype.every */
export function everyAlgorithm<T>(source: IteratorRecord<T>, fn: Callback<T, unknown>): boolean {
  return isDone(search(source, fn, false));
}

/**
 * Whether `fn(value, index)` is truthy for all items. The first that fails closes the source.
 *
 * @example
 * import { every } from 'iterfuse';
 * every([1, 2, 3], (n) => n < 3); // => false
 */
export function every<T>(source: Source<T>, fn: Callback<T, unknown>): boolean {
  return everyAlgorithm(openSource(source, 'every'), fn);
}
