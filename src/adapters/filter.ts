import { requireCallback } from '../protocol/close.js';
import { createHelper } from '../protocol/helper.js';
import { ItemwiseState, Yield } from '../protocol/itemwise.js';
import { openSource } from '../protocol/open.js';
import type { IteratorRecord } from '../protocol/record.js';
import type { HelperState } from '../protocol/state.js';
import type { Callback, Guard, Helper, Source } from '../protocol/types.js';

/** https://tc39.es/ecma262/#sec-iterator.prototype.filter */
export function filterAlgorithm<T>(source: IteratorRecord<T>, fn: Callback<T, unknown>): HelperState<T> {
  requireCallback(source, fn);
  return new ItemwiseState<T, T>(source, fn, Yield.ItemIfTruthy);
}

/**
 * Yields the items for which `fn(value, index)` is truthy. A type guard narrows them.
 *
 * @example
 * import { filter } from 'iterfuse';
 * [...filter([1, 2, 3, 4], (n) => n % 2 === 0)]; // => [2, 4]
 */
export function filter<T, S extends T>(source: Source<T>, fn: Guard<T, S>): Helper<S>;
export function filter<T>(source: Source<T>, fn: Callback<T, unknown>): Helper<T>;
export function filter<T>(source: Source<T>, fn: Callback<T, unknown>): Helper<T> {
  return createHelper(filterAlgorithm(openSource(source, 'filter'), fn));
}
