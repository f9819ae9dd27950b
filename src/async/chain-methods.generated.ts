// Written by `npm run derive` from the helpers' own files. Do not edit.
import { type NumericOptions } from '../adapters/map-numeric.js';
import { type Undersized } from '../adapters/windows.js';
import {
  type AsyncBoundCallback,
  type AsyncCallback,
  type AsyncInput,
  type AsyncReducer,
  type Awaitable,
} from './protocol/types.js';
import { type Defined, type Guard, type Holding, type Out } from '../protocol/types.js';
import type { chain } from './chain.js';

export interface AsyncChainMethods<T> {
  /**
   * Yields arrays of `size` consecutive items. The last may be shorter.
   */
  chunks(size: number): chain<T[]>;
  /**
   * Skips the first `limit` items and yields the rest.
   */
  drop(limit: number): chain<T>;
  /**
   * Skips items while `fn(value, index)` is truthy, then yields the rest without calling `fn`.
   */
  dropWhile(fn: AsyncCallback<T, unknown>): chain<T>;
  /**
   * Yields the items for which `fn(value, index)` is truthy. A type guard narrows them.
   */
  filter<S extends T>(fn: Guard<T, S>): chain<S>;
  filter(fn: AsyncCallback<T, unknown>): chain<T>;
  /**
   * Filters and maps in one pass: yields `fn(value, index)` unless it is `undefined`.
   * `null`, `0`, `''`, `false` and `NaN` are kept. `index` counts source items.
   */
  filterMap<U, This = undefined>(fn: AsyncBoundCallback<This, T, U>, thisArg?: This): chain<Defined<U>>;
  /**
   * Yields the items of each iterable or iterator that `fn(value, index)` returns.
   * As in the standard, returning a string is a `TypeError`.
   */
  flatMap<U>(fn: AsyncCallback<T, AsyncInput<U> & object>): chain<U>;
  /**
   * Yields `fn(value, index)` for each item.
   */
  map<U>(fn: AsyncCallback<T, U>): chain<U>;
  /**
   * Yields `fn(value)` for each number, and `options.invalid`, by default `NaN`, for anything else.
   * `fn` gets one argument, so functions such as `Math.max` are safe to pass.
   */
  mapNumeric<U, Invalid = number>(
    fn: (value: number) => Awaitable<U>,
    options?: NumericOptions<Invalid>,
  ): chain<U | NoInfer<Invalid>>;
  /**
   * Yields what `reduce` would hold after each item, folding with `fn(accumulator, value, index)`.
   * Without `initial` it starts from the first item. An empty source gives nothing.
   */
  scan(fn: AsyncReducer<T, T>): chain<T>;
  scan<U>(fn: AsyncReducer<T, U>, initial: U): chain<U>;
  /**
   * Yields the same items as `Array.prototype.slice`. Reaching `end` closes the source on the
   * following read. A negative bound buffers up to that many items, and a negative `begin` yields
   * nothing until the source has ended: on an endless source, never.
   */
  slice(begin?: number, end?: number): chain<T>;
  /**
   * Yields the first `limit` items, and closes the source on the read after them.
   * To take some items and keep the source open, use `readInto`.
   */
  take(limit: number): chain<T>;
  /**
   * Yields items while `fn(value, index)` is truthy. The first other item is dropped, and the
   * source closed. A type guard narrows the items.
   */
  takeWhile<S extends T>(fn: Guard<T, S>): chain<S>;
  takeWhile(fn: AsyncCallback<T, unknown>): chain<T>;
  /**
   * Calls `fn(value, index)` for each item as it passes, and yields the item.
   */
  tap(fn: AsyncCallback<T, unknown>): chain<T>;
  /**
   * Yields the first item with each key `fn(value, index)`. Keys compare as in a Set, and all are
   * kept until it finishes.
   */
  uniqueBy(fn: AsyncCallback<T, unknown>): chain<T>;
  /**
   * Yields each run of `size` consecutive items, as a new array. A source shorter than `size`
   * gives nothing, or one short window with `'allow-partial'`.
   */
  windows(size: number, undersized?: Undersized): chain<T[]>;
  /**
   * How many items there are.
   */
  count(): Promise<number>;
  /**
   * A new Map from each key `fn(value, index)` to the number of its items, in order of first sight.
   */
  countBy<K>(fn: AsyncCallback<T, K>): Promise<Map<K, number>>;
  /**
   * Whether `fn(value, index)` is truthy for all items. The first that fails closes the source.
   */
  every(fn: AsyncCallback<T, unknown>): Promise<boolean>;
  /**
   * The first item for which `fn(value, index)` is truthy, or `undefined`. Finding one closes the
   * source. A type guard narrows it.
   */
  find<S extends T>(fn: Guard<T, S>): Promise<S | undefined>;
  find(fn: AsyncCallback<T, unknown>): Promise<T | undefined>;
  /**
   * The first item, or `undefined`. It reads one item and closes the source.
   */
  first(): Promise<T | undefined>;
  /**
   * Calls `fn(value, index)` for each item.
   */
  forEach(fn: AsyncCallback<T, unknown>): Promise<void>;
  /**
   * A new Map from each key `fn(value, index)` to its items, in order of first sight.
   */
  groupBy<K>(fn: AsyncCallback<T, K>): Promise<Map<K, T[]>>;
  /**
   * Whether `wanted` is among the items after the first `skip`, compared as by
   * `Array.prototype.includes`. A match closes the source.
   */
  includes(wanted: T, skip?: number): Promise<boolean>;
  /**
   * The items as one string, with `separator`, by default a comma, between them.
   * `null` and `undefined` become empty strings.
   */
  join(separator?: string): Promise<string>;
  /**
   * Up to `count` items with the greatest keys `fn(value, index)`, the greatest first. Equal keys stay in
   * source order, and keys that are `undefined`, `null` or `NaN` are passed over. It keeps only `count` items.
   */
  largestBy(count: number, fn: AsyncCallback<T, unknown>): Promise<T[]>;
  /**
   * The last item, or `undefined`.
   */
  last(): Promise<T | undefined>;
  /**
   * The first item with the greatest key `fn(value, index)`, by `>`, or `undefined` if there is none.
   * Keys that are `undefined`, `null` or `NaN` are passed over.
   */
  maxBy(fn: AsyncCallback<T, unknown>): Promise<T | undefined>;
  /**
   * The first item with the least key `fn(value, index)`, by `<`, or `undefined` if there is none.
   * Keys that are `undefined`, `null` or `NaN` are passed over.
   */
  minBy(fn: AsyncCallback<T, unknown>): Promise<T | undefined>;
  /**
   * Two arrays: the items for which `fn(value, index)` is truthy, and the others, each in order.
   * A type guard narrows both.
   */
  partition<S extends T>(fn: Guard<T, S>): Promise<[S[], Exclude<T, S>[]]>;
  partition(fn: AsyncCallback<T, unknown>): Promise<[T[], T[]]>;
  /**
   * Fills `out` from index 0, returns how many items it wrote, and leaves the source open: the way
   * to page through an iterator with one buffer. An object with a `next` method is stepped
   * directly. An array-like, or any other iterable, starts afresh on each call.
   */
  readInto<O extends Out<unknown>>(out: Holding<O, T>): Promise<number>;
  /**
   * Folds the items with `fn(accumulator, value, index)`. Without `initial` it starts from the
   * first item, and an empty source is a `TypeError`.
   */
  reduce(fn: AsyncReducer<T, T>): Promise<T>;
  reduce<U>(fn: AsyncReducer<T, U>, initial: U): Promise<U>;
  /**
   * Up to `count` items with the least keys `fn(value, index)`, the least first. Equal keys stay in
   * source order, and keys that are `undefined`, `null` or `NaN` are passed over. It keeps only `count` items.
   */
  smallestBy(count: number, fn: AsyncCallback<T, unknown>): Promise<T[]>;
  /**
   * Whether `fn(value, index)` is truthy for any item. The first such item closes the source.
   */
  some(fn: AsyncCallback<T, unknown>): Promise<boolean>;
  /**
   * Collects the items into a new array, or into `out`, which it returns.
   *
   * It writes `out` from index 0 until it is full or the source ends. It never grows `out`, so
   * `toArray(source, [])` fills nothing, and it leaves the unwritten tail alone. A full `out`
   * closes the source; `readInto` leaves it open. `mapFn(value, index)` converts each item.
   */
  toArray(): Promise<T[]>;
  toArray<U, This = undefined>(mapFn: AsyncBoundCallback<This, T, U>, thisArg?: This): Promise<U[]>;
  toArray<U = T, This = undefined>(
    out: undefined,
    mapFn?: AsyncBoundCallback<This, T, U>,
    thisArg?: This,
  ): Promise<U[]>;
  toArray<O extends Out<unknown>>(out: Holding<O, T>): Promise<O>;
  toArray<O extends Out<unknown>, This = undefined>(
    out: O,
    mapFn: AsyncBoundCallback<This, T, O[number]>,
    thisArg?: This,
  ): Promise<O>;
  toArray<U>(mapFn: AsyncCallback<T, U> | undefined): Promise<(T | U)[]>;
  toArray<O extends Out<unknown>>(out: Holding<O, T> | undefined): Promise<O | T[]>;
  toArray<O extends Out<unknown>, U extends O[number], This = undefined>(
    out: O | undefined,
    mapFn: AsyncBoundCallback<This, T, U>,
    thisArg?: This,
  ): Promise<O | U[]>;
  toArray<O extends Out<unknown>, This = undefined>(
    out: Holding<O, T> | undefined,
    mapFn: AsyncBoundCallback<This, T, O[number]> | undefined,
    thisArg?: This,
  ): Promise<O | O[number][]>;
}
