import { callOrClose, requireCallback } from '../protocol/close.js';
import { isDone, iteratorStepValue } from '../protocol/cursor.js';
import { openSource } from '../protocol/open.js';
import type { IteratorRecord } from '../protocol/record.js';
import { getIteratorDirect } from '../protocol/step.js';
import type { Callback, Source } from '../protocol/types.js';

/** https://tc39.es/ecma262/#sec-iterator.prototype.foreach */
export function forEachAlgorithm<T>(source: IteratorRecord<T>, fn: Callback<T, unknown>): void {
  requireCallback(source, fn);
  const cursor = getIteratorDirect(source);
  for (let index = 0; ; index++) {
    const value = iteratorStepValue(cursor);
    if (isDone(value)) return;
    callOrClose(source, fn, value, index);
  }
}

/**
 * Calls `fn(value, index)` for each item.
 *
 * @example
 * import { forEach } from 'iterfuse';
 * const places = new Map();
 * forEach('ab', (letter, index) => places.set(letter, index));
 * places; // => new Map([['a', 0], ['b', 1]])
 */
export function forEach<T>(source: Source<T>, fn: Callback<T, unknown>): void {
  forEachAlgorithm(openSource(source, 'forEach'), fn);
}
