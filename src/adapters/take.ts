import { createAdapter } from '../protocol/adapter.js';
import { toLimit } from '../protocol/arguments.js';
import { openSource } from '../protocol/open.js';
import type { IteratorRecord } from '../protocol/record.js';
import type { Helper, Source } from '../protocol/types.js';
import { readRange } from './internal/positions.js';

/** https://tc39.es/ecma262/#sec-iterator.prototype.take */
export function takeAlgorithm<T>(source: IteratorRecord<T>, limit: number): Helper<T> {
  return createAdapter(source, readRange(source, 0, toLimit(source, limit)));
}

/**
 * Yields the first `limit` items, and closes the source on the read after them.
 * To take some items and keep the source open, use `readInto`.
 *
 * @example
 * import { take } from 'iterfuse';
 * [...take('abcd', 2)]; // => ['a', 'b']
 */
export function take<T>(source: Source<T>, limit: number): Helper<T> {
  return takeAlgorithm(openSource(source, 'take'), limit);
}
