import { createAdapter } from '../protocol/adapter.js';
import { toLimit } from '../protocol/arguments.js';
import { openSource } from '../protocol/open.js';
import type { IteratorRecord } from '../protocol/record.js';
import type { Helper, Source } from '../protocol/types.js';
import { readRange } from './internal/positions.js';

/** https://tc39.es/ecma262/#sec-iterator.prototype.drop */
export function dropAlgorithm<T>(source: IteratorRecord<T>, limit: number): Helper<T> {
  return createAdapter(source, readRange(source, toLimit(source, limit), Infinity));
}

/**
 * Skips the first `limit` items and yields the rest.
 *
 * @example
 * import { drop } from 'iterfuse';
 * [...drop('abcd', 2)]; // => ['c', 'd']
 */
export function drop<T>(source: Source<T>, limit: number): Helper<T> {
  return dropAlgorithm(openSource(source, 'drop'), limit);
}
