import { isDone } from '../protocol/cursor.js';
import { openSource } from '../protocol/open.js';
import type { IteratorRecord } from '../protocol/record.js';
import type { Callback, Source } from '../protocol/types.js';
import { search } from './internal/search.js';

/** https://tc39.es/ecma262/#sec-iterator.prototype.some */
export function someAlgorithm<T>(source: IteratorRecord<T>, fn: Callback<T, unknown>): boolean {
  return !isDone(search(source, fn, true));
}

/**
 * Whether `fn(value, index)` is truthy for any item. The first such item closes the source.
 *
 * @example
 * import { some } from 'iterfuse';
 * some([1, 2, 3], (n) => n > 2); // => true
 */
export function some<T>(source: Source<T>, fn: Callback<T, unknown>): boolean {
  return someAlgorithm(openSource(source, 'some'), fn);
}
