import { isObject } from '../../engine/intrinsics.js';
import { mismatch } from '../../protocol/errors.js';
import { FlatteningState } from '../adapters/internal/flattening.js';
import { createAsyncHelper } from '../protocol/helper.js';
import { findOpener } from '../protocol/open.js';
import { AsyncRecord } from '../protocol/record.js';
import type { AsyncHelper, AsyncItemOf } from '../protocol/types.js';

/**
 * Yields the items of each async or sync iterable in turn, opening each only when it is reached.
 * A string or an object with only `next` is a `TypeError`.
 *
 * @example
 * import { concat, toArray } from 'iterfuse/async';
 * await toArray(concat([1], [Promise.resolve(2)])); // => [1, 2]
 */
export function concat<Iterables extends readonly ((AsyncIterable<unknown> | Iterable<unknown>) & object)[]>(
  ...iterables: Iterables
): AsyncHelper<AsyncItemOf<Iterables[number]>> {
  const openers = iterables.map((iterable, index) => {
    const subject = `argument ${index + 1}`;
    const open =
      isObject(iterable) && findOpener<AsyncItemOf<Iterables[number]>>(iterable, 'concat', subject);
    if (!open) throw mismatch('concat', subject, 'an iterable object', iterable);
    return open;
  });
  let index = 0;
  const list = new AsyncRecord<(typeof openers)[number]>(
    'concat',
    { next: () => ({ done: index === openers.length, value: openers[index++] }) },
    false,
  );
  return createAsyncHelper(new FlatteningState(list, undefined, (open) => open()));
}
