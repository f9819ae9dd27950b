import { bindCallback, toCallback } from '../protocol/arguments.js';
import { Yield, type Rule } from '../protocol/rule.js';
import { adapt } from '../protocol/start.js';
import type { BoundCallback, Defined, Helper, Source } from '../protocol/types.js';

export function filterMapRule<T, U, This>(
  fn: BoundCallback<This, T, U>,
  thisArg?: This,
): Rule<T, Defined<U>> {
  return { fn: bindCallback(toCallback('filterMap', fn), thisArg), yields: Yield.ResultIfDefined };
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
  return adapt(source, 'filterMap', filterMapRule<T, U, This>, [fn, thisArg]);
}
