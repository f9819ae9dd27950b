import { mapRule } from '../adapters/map.js';
import { syncFallback, type Fallback } from '../protocol/fallbacks.js';
import { flatten } from '../protocol/flatten.js';
import { createHelper } from '../protocol/helper.js';
import { getIteratorDirect, openItems, requireIteratorMethod } from '../protocol/open.js';
import { createListRecord } from '../protocol/record.js';
import { start } from '../protocol/start.js';
import type { Helper, ItemOf } from '../protocol/types.js';

/** https://tc39.es/ecma262/#sec-iterator.concat */
export function concatAlgorithm<T>(iterables: readonly unknown[], fallback: Fallback): Helper<T> {
  const openers = iterables.map((iterable, index) => {
    const subject = `argument ${index + 1}`;
    const method = requireIteratorMethod(iterable, 'concat', subject, fallback);
    return () => getIteratorDirect(openItems(iterable, method, 'concat', subject, fallback));
  });
  const list = start(createListRecord('concat', openers), mapRule, [(open: unknown) => open]);
  return createHelper(flatten(list, (open) => open()));
}

/**
 * Yields the items of each iterable in turn, and opens each only when it is reached. As in the standard, a
 * string, or an object that has only a `next` method, is a `TypeError`.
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
