import { createHelper } from '../protocol/helper.js';
import {
  getIteratorFromMethod,
  requireIteratorMethod,
  syncFallback,
  type Fallback,
} from '../protocol/open.js';
import { SequenceState } from '../protocol/sequence.js';
import { getIteratorDirect } from '../protocol/step.js';
import type { Helper, ItemOf } from '../protocol/types.js';
import { createGroup } from './internal/group.js';

/** https://tc39.es/ecma262/#sec-iterator.concat */
export function concatAlgorithm<T>(iterables: readonly unknown[], fallback: Fallback): Helper<T> {
  const subject = (index: number): string => `argument ${index + 1}`;
  const methods = iterables.map((iterable, index) =>
    requireIteratorMethod(iterable, 'concat', subject(index), fallback),
  );
  let index = -1;
  const state: SequenceState<T> = new SequenceState<T>(createGroup('concat'), () => {
    if (++index === iterables.length) return false;
    const record = getIteratorFromMethod<T>(
      iterables[index],
      methods[index],
      'concat',
      subject(index),
      fallback,
    );
    return state.enter(record, getIteratorDirect(record));
  });
  return createHelper(state);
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
