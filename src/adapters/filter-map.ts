import { bindCallback } from '../protocol/arguments.js';
import { requireCallback } from '../protocol/close.js';
import { createHelper } from '../protocol/helper.js';
import { ItemwiseState, Yield } from '../protocol/itemwise.js';
import { openSource } from '../protocol/open.js';
import type { IteratorRecord } from '../protocol/record.js';
import type { HelperState } from '../protocol/state.js';
import type { BoundCallback, Defined, Helper, Source } from '../protocol/types.js';

export function filterMapAlgorithm<T, U, This>(
  source: IteratorRecord<T>,
  fn: BoundCallback<This, T, U>,
  thisArg?: This,
): HelperState<Defined<U>> {
  requireCallback(source, fn);
  return new ItemwiseState<T, Defined<U>>(source, bindCallback(fn, thisArg), Yield.ResultIfDefined);
}

/**
 * Filters and maps in one pass: yields `fn(value, index)` unless it is `undefined`.
 * `null`, `0`, `''`, `false` and `NaN` are kept. `index` counts source items.
 *
 * @example
 * import { filterMap } from 'iterfuse';
 * const rows = [{ size: 3 }, {}, { size: null }, { size: 0 }];
 * [...filterMap(rows, (row) => row.size)]; // => [3, null, 0]
 */
export function filterMap<T, U, This = undefined>(
  source: Source<T>,
  fn: BoundCallback<This, T, U>,
  thisArg?: This,
): Helper<Defined<U>> {
  return createHelper(filterMapAlgorithm(openSource(source, 'filterMap'), fn, thisArg));
}
