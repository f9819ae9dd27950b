import { createAdapter } from '../protocol/adapter.js';
import { toLimit } from '../protocol/arguments.js';
import { iteratorClose } from '../protocol/close.js';
import { openSource } from '../protocol/open.js';
import type { IteratorRecord } from '../protocol/record.js';
import { iteratorStepValue } from '../protocol/step.js';
import type { Helper, Source } from '../protocol/types.js';

/** https://tc39.es/ecma262/#sec-iterator.prototype.take */
export function takeAlgorithm<T>(source: IteratorRecord<T>, limit: number): Helper<T> {
  let remaining = toLimit(source, limit);
  return createAdapter(source, () => (remaining-- > 0 ? iteratorStepValue(source) : iteratorClose(source)));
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
