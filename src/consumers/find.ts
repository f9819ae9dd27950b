import { isDone } from '../protocol/cursor.js';
import { openSource } from '../protocol/open.js';
import type { IteratorRecord } from '../protocol/record.js';
import type { Callback, Guard, Source } from '../protocol/types.js';
import { search } from './internal/search.js';

/** https://tc39.es/ecma262/#sec-iterator.prototype.find */
export function findAlgorithm<T>(source: IteratorRecord<T>, fn: Callback<T, unknown>): T | undefined {
  const found = search(source, fn, true);
  return isDone(found) ? undefined : found;
}

/**
 * The first item for which `fn(value, index)` is truthy, or `undefined`. Finding one closes the
 * source. A type guard narrows it.
 *
 * @example
 * import { find } from 'iterfuse';
 * find([1, 2, 3], (n) => n > 1); // => 2
 */
export function find<T, S extends T>(source: Source<T>, fn: Guard<T, S>): S | undefined;
export function find<T>(source: Source<T>, fn: Callback<T, unknown>): T | undefined;
export function find<T>(source: Source<T>, fn: Callback<T, unknown>): T | undefined {
  return findAlgorithm(openSource(source, 'find'), fn);
}
