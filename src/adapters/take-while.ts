import { createAdapter } from '../protocol/adapter.js';
import { requireCallback } from '../protocol/arguments.js';
import { callOrClose, iteratorClose } from '../protocol/close.js';
import { isDone, iteratorStepValue } from '../protocol/cursor.js';
import { openSource } from '../protocol/open.js';
import { getIteratorDirect } from '../protocol/step.js';
import type { Callback, Guard, Helper, Source } from '../protocol/types.js';

/**
 * Yields items while `fn(value, index)` is truthy. The first other item is dropped, and the
 * source closed. A type guard narrows the items.
 *
 * @example
 * import { takeWhile } from 'iterfuse';
 * [...takeWhile([1, 2, 9, 3], (n) => n < 5)]; // => [1, 2]
 */
export function takeWhile<T, S extends T>(source: Source<T>, fn: Guard<T, S>): Helper<S>;
export function takeWhile<T>(source: Source<T>, fn: Callback<T, unknown>): Helper<T>;
export function takeWhile<T>(source: Source<T>, fn: Callback<T, unknown>): Helper<T> {
  const record = openSource(source, 'takeWhile');
  requireCallback(record, fn);
  const cursor = getIteratorDirect(record);
  let index = 0;
  return createAdapter(record, () => {
    const value = iteratorStepValue(cursor);
    return isDone(value) || callOrClose(record, fn, value, index++) ? value : iteratorClose(record);
  });
}
