import { createProducer } from '../protocol/adapter.js';
import { DONE, type Cursor } from '../protocol/cursor.js';
import {
  getIteratorFromMethod,
  requireIteratorMethod,
  syncFallback,
  type Fallback,
} from '../protocol/open.js';
import { getIteratorDirect } from '../protocol/step.js';
import type { Helper, ItemOf } from '../protocol/types.js';
import { createGroup } from './internal/group.js';

/** https://tc39.es/ecma262/#sec-iterator.concat */
export function concatAlgorithm<T>(iterables: readonly unknown[], fallback: Fallback): Helper<T> {
  const subject = (index: number): string => `argument ${index + 1}`;
  const methods = iterables.map((iterable, index) =>
    requireIteratorMethod(iterable, 'concat', subject(index), fallback),
  );
  let index = 0;
  let cursor: Cursor<T> | undefined;
  const open = createGroup('concat');
  return createProducer(open, () => {
    for (; index < iterables.length; index++) {
      cursor ||= getIteratorDirect(
        (open.closeNext = getIteratorFromMethod<T>(
          iterables[index],
          methods[index],
          'concat',
          subject(index),
          fallback,
        )),
      );
      const value = cursor.step();
      if (value !== undefined || !cursor.done) return value;
      cursor = undefined;
    }
    return DONE;
  });
}

/**
 * Yields the items of each iterable in turn, opening each only when it is reached.
 * As in the standard, a string or an object with only `next` is a `TypeError`.
 *
 * @example
 * import { concat } from 'iterfuse';
 * [...concat([1, 2], new Set([3]))]; // => [1, 2, 3]
 */
export function concat<Iterables extends readonly (Iterable<unknown> & object)[]>(
  ...iterables: Iterables
): Helper<ItemOf<Iterables[number]>> {
  return concatAlgorithm(iterables, syncFallback);
}
