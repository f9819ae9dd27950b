import { createAdapter } from '../protocol/adapter.js';
import { createGroupRecord } from '../protocol/close.js';
import { DONE, isDone, iteratorStepValue, type Cursor } from '../protocol/cursor.js';
import {
  getIteratorFromMethod,
  syncFallback,
  requireIteratorMethod,
  type Fallback,
} from '../protocol/open.js';
import type { IteratorRecord } from '../protocol/record.js';
import { getIteratorDirect } from '../protocol/step.js';
import type { Helper, ItemOf } from '../protocol/types.js';

/** https://tc39.es/ecma262/#sec-iterator.concat */
export function concatAlgorithm<T>(iterables: readonly unknown[], fallback: Fallback): Helper<T> {
  const subject = (index: number): string => `argument ${index + 1}`;
  const methods = iterables.map((iterable, index) =>
    requireIteratorMethod(iterable, 'concat', subject(index), fallback),
  );
  let index = 0;
  let current: IteratorRecord<T> | undefined;
  let cursor: Cursor<T> | undefined;
  const open = createGroupRecord('concat', () => (current ? [current] : []));
  return createAdapter(open, () => {
    for (; index < iterables.length; index++) {
      if (cursor === undefined) {
        current = getIteratorFromMethod(iterables[index], methods[index], 'concat', subject(index), fallback);
        cursor = getIteratorDirect(current);
      }
      const value = iteratorStepValue(cursor);
      if (!isDone(value)) return value;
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
