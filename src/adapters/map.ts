import { requireCallback } from '../protocol/close.js';
import { createHelper } from '../protocol/helper.js';
import { ItemwiseState, Yield } from '../protocol/itemwise.js';
import { openSource } from '../protocol/open.js';
import type { IteratorRecord } from '../protocol/record.js';
import type { HelperState } from '../protocol/state.js';
import type { Callback, Helper, Source } from '../protocol/types.js';

/** https://tc39.es/ecma262/#sec-iterator.prototype.map */
export function mapAlgorithm<T, U>(source: IteratorRecord<T>, fn: Callback<T, U>): HelperState<U> {
  requireCallback(source, fn);
  return new ItemwiseState<T, U>(source, fn, Yield.Result);
}

/**
 * Yields `fn(value, index)` for each item.
 *
 * @example
 * import { map } from 'iterfuse';
 * [...map([1, 2, 3], (n) => n * 2)]; // => [2, 4, 6]
 */
export function map<T, U>(source: Source<T>, fn: Callback<T, U>): Helper<U> {
  return createHelper(mapAlgorithm(openSource(source, 'map'), fn));
}
