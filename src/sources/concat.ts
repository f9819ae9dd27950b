import { iteratorClose } from '../protocol/close.js';
import { DONE, isDone, type Done } from '../protocol/done.js';
import { createHelper } from '../protocol/helper.js';
import {
  getIteratorFromMethod,
  getSyncIteratorMethod,
  requireIteratorMethod,
  type MethodLookup,
} from '../protocol/open.js';
import type { IteratorRecord } from '../protocol/record.js';
import { getIteratorDirect, iteratorStepValue } from '../protocol/step.js';
import type { Helper, ItemOf } from '../protocol/types.js';

/** https://tc39.es/ecma262/#sec-iterator.concat */
export function concatAlgorithm<T>(iterables: readonly unknown[], lookup: MethodLookup): Helper<T> {
  const subject = (index: number): string => `argument ${index + 1}`;
  const methods = iterables.map((iterable, index) =>
    requireIteratorMethod(iterable, 'concat', subject(index), lookup),
  );
  let index = 0;
  let current: IteratorRecord<T> | undefined;
  function advance(): T | Done {
    for (; index < iterables.length; index++) {
      current ??= getIteratorDirect(
        getIteratorFromMethod(iterables[index], methods[index], 'concat', subject(index)),
      );
      const value = iteratorStepValue(current);
      if (!isDone(value)) return value;
      current = undefined;
    }
    return DONE;
  }
  return createHelper('concat', advance, () => current && iteratorClose(current));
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
  return concatAlgorithm(iterables, getSyncIteratorMethod);
}
