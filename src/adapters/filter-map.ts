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
 * Filters and maps in one step. It yields the result of `fn(value, index)` for each item, unless that
 * result is `undefined`.
 *
 * Only `undefined` is dropped. `null`, `0`, `''`, `false` and `NaN` are kept, so add `?? undefined` to
 * drop `null` too. `index` counts the source's items, dropped ones included, and `thisArg` is the
 * callback's `this`.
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
