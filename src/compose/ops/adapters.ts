import { chunks as chunksHelper } from '../../adapters/chunks.js';
import { drop as dropHelper } from '../../adapters/drop.js';
import { dropWhile as dropWhileHelper } from '../../adapters/drop-while.js';
import { filter as filterHelper } from '../../adapters/filter.js';
import { filterMap as filterMapHelper } from '../../adapters/filter-map.js';
import { flatMap as flatMapHelper } from '../../adapters/flat-map.js';
import { map as mapHelper } from '../../adapters/map.js';
import { mapNumeric as mapNumericHelper, type NumericOptions } from '../../adapters/map-numeric.js';
import { slice as sliceHelper } from '../../adapters/slice.js';
import { take as takeHelper } from '../../adapters/take.js';
import { takeWhile as takeWhileHelper } from '../../adapters/take-while.js';
import { tap as tapHelper } from '../../adapters/tap.js';
import { windows as windowsHelper, type Undersized } from '../../adapters/windows.js';
import type { BoundCallback, Callback, Defined, Guard, Helper, Source } from '../../protocol/types.js';
import type { AnyStage } from '../stage.js';
import { dataLast } from './data-last.js';

type Adapter<T, U> = (source: Source<T>) => Helper<U>;

/**
 * Yields arrays of `size` consecutive items. The last may be shorter.
 *
 * @example
 * import { chunks } from 'iterfuse/ops';
 * [...chunks(2)([1, 2, 3])]; // => [[1, 2], [3]]
 */
export function chunks(size: number): <T>(source: Source<T>) => Helper<T[]>;
export function chunks(...args: unknown[]): AnyStage {
  return dataLast('chunks', chunksHelper, args);
}

/**
 * Skips the first `limit` items.
 *
 * @example
 * import { drop } from 'iterfuse/ops';
 * [...drop(1)('abc')]; // => ['b', 'c']
 */
export function drop(limit: number): <T>(source: Source<T>) => Helper<T>;
export function drop(...args: unknown[]): AnyStage {
  return dataLast('drop', dropHelper, args);
}

/**
 * Skips items while `fn(value, index)` is truthy.
 *
 * @example
 * import { dropWhile } from 'iterfuse/ops';
 * [...dropWhile((n) => n < 5)([1, 9, 3])]; // => [9, 3]
 */
export function dropWhile<T>(fn: Callback<T, unknown>): Adapter<T, T>;
export function dropWhile(...args: unknown[]): AnyStage {
  return dataLast('dropWhile', dropWhileHelper, args);
}

/**
 * Yields the items for which `fn(value, index)` is truthy.
 *
 * @example
 * import { filter } from 'iterfuse/ops';
 * [...filter((n) => n > 1)([1, 2, 3])]; // => [2, 3]
 */
export function filter<T, S extends T>(fn: Guard<T, S>): Adapter<T, S>;
export function filter<T>(fn: Callback<T, unknown>): Adapter<T, T>;
export function filter(...args: unknown[]): AnyStage {
  return dataLast('filter', filterHelper, args);
}

/**
 * Yields `fn(value, index)` unless it is `undefined`. `null` is kept.
 *
 * @example
 * import { filterMap } from 'iterfuse/ops';
 * [...filterMap((row) => row.size)([{ size: 3 }, {}, { size: null }])]; // => [3, null]
 */
export function filterMap<T, U, This = undefined>(
  fn: BoundCallback<This, T, U>,
  thisArg?: This,
): Adapter<T, Defined<U>>;
export function filterMap(...args: unknown[]): AnyStage {
  return dataLast('filterMap', filterMapHelper, args);
}

/**
 * Yields the items of each iterable or iterator that `fn(value, index)` returns.
 *
 * @example
 * import { flatMap } from 'iterfuse/ops';
 * [...flatMap((n) => [n, -n])([1, 2])]; // => [1, -1, 2, -2]
 */
export function flatMap<T, U>(fn: Callback<T, Source<U> & object>): Adapter<T, U>;
export function flatMap(...args: unknown[]): AnyStage {
  return dataLast('flatMap', flatMapHelper, args);
}

/**
 * Yields `fn(value, index)` for each item.
 *
 * @example
 * import { map } from 'iterfuse/ops';
 * [...map((n) => n * 2)([1, 2])]; // => [2, 4]
 */
export function map<T, U>(fn: Callback<T, U>): Adapter<T, U>;
export function map(...args: unknown[]): AnyStage {
  return dataLast('map', mapHelper, args);
}

/**
 * Yields `fn(value)` for each number, and `options.invalid`, by default `NaN`, for anything else.
 *
 * @example
 * import { mapNumeric } from 'iterfuse/ops';
 * [...mapNumeric(Math.sqrt)([4, 'x'])]; // => [2, NaN]
 */
export function mapNumeric<U, Invalid = number>(
  fn: (value: number) => U,
  options?: NumericOptions<Invalid>,
): Adapter<unknown, U | Invalid>;
export function mapNumeric(...args: unknown[]): AnyStage {
  return dataLast('mapNumeric', mapNumericHelper, args);
}

/**
 * Yields the same items as `Array.prototype.slice`. A negative `begin` waits for the source to end.
 *
 * @example
 * import { slice } from 'iterfuse/ops';
 * [...slice(-2)('abc')]; // => ['b', 'c']
 */
export function slice(begin?: number, end?: number): <T>(source: Source<T>) => Helper<T>;
export function slice(...args: unknown[]): AnyStage {
  return dataLast('slice', sliceHelper, args);
}

/**
 * Yields the first `limit` items, and closes the source on the read after them.
 *
 * @example
 * import { take } from 'iterfuse/ops';
 * [...take(2)('abc')]; // => ['a', 'b']
 */
export function take(limit: number): <T>(source: Source<T>) => Helper<T>;
export function take(...args: unknown[]): AnyStage {
  return dataLast('take', takeHelper, args);
}

/**
 * Yields items while `fn(value, index)` is truthy, then closes the source.
 *
 * @example
 * import { takeWhile } from 'iterfuse/ops';
 * [...takeWhile((n) => n < 5)([1, 9, 3])]; // => [1]
 */
export function takeWhile<T, S extends T>(fn: Guard<T, S>): Adapter<T, S>;
export function takeWhile<T>(fn: Callback<T, unknown>): Adapter<T, T>;
export function takeWhile(...args: unknown[]): AnyStage {
  return dataLast('takeWhile', takeWhileHelper, args);
}

/**
 * Calls `fn(value, index)` for each item as it passes, and yields the item.
 *
 * @example
 * import { tap } from 'iterfuse/ops';
 * [...tap((row) => (row.seen = true))([{}])]; // => [{ seen: true }]
 */
export function tap<T>(fn: Callback<T, unknown>): Adapter<T, T>;
export function tap(...args: unknown[]): AnyStage {
  return dataLast('tap', tapHelper, args);
}

/**
 * Yields each run of `size` consecutive items, as a new array.
 *
 * @example
 * import { windows } from 'iterfuse/ops';
 * [...windows(2)([1, 2, 3])]; // => [[1, 2], [2, 3]]
 */
export function windows(size: number, undersized?: Undersized): <T>(source: Source<T>) => Helper<T[]>;
export function windows(...args: unknown[]): AnyStage {
  return dataLast('windows', windowsHelper, args);
}
