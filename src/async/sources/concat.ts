import { isObject } from '../../engine/intrinsics.js';
import { wrongSource } from '../../protocol/errors.js';
import { DONE, Yield } from '../../protocol/rule.js';
import { createAsyncHelper } from '../protocol/helper.js';
import { fetchNext, findOpener } from '../protocol/open.js';
import { createProducerRecord } from '../protocol/record.js';
import { createAsyncState } from '../protocol/state.js';
import type { AsyncHelper, AsyncItemOf, WebStreamLike } from '../protocol/types.js';

/**
 * Yields the items of each async or sync iterable in turn, and starts reading each only when it is
 * reached. A string, or an object that has only a `next` method, is a `TypeError`.
 *
 * An early exit does not close the streams that it has not reached. It is safer to open each one late, in
 * `flatMap`.
 *
 * @example
 * import { concat, toArray } from 'iterfuse/async';
 * await toArray(concat([1], [Promise.resolve(2)])); // => [1, 2]
 */
export function concat<
  Iterables extends readonly ((AsyncIterable<unknown> | Iterable<unknown> | WebStreamLike<unknown>) &
    object)[],
>(...iterables: Iterables): AsyncHelper<AsyncItemOf<Iterables[number]>> {
  const openers = iterables.map((iterable, index) => {
    const subject = `argument ${index + 1}`;
    const open = isObject(iterable) && findOpener(iterable, 'concat', subject);
    if (!open) throw wrongSource('concat', subject, 'an iterable object', iterable);
    return open;
  });
  let index = 0;
  const list = createProducerRecord('concat', () => (index < openers.length ? openers[index++] : DONE));
  return createAsyncHelper(
    createAsyncState(list, { yields: Yield.ItemsOfResult }, (open) => fetchNext(open())),
  );
}
