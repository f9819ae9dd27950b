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
   * Yields arrays of `size` consecutive items. The last array may be shorter. `size` must be an integer from
   * 1 to 2^32-1.
   */
  chunks(size: number): chain<T[]>;
  /**
   * Skips the first `limit` items and yields the rest. `limit` is converted to a whole number, and must be
   * from 0 to 2^53-1, or `Infinity`.
   */
  drop(limit: number): chain<T>;
  /**
   * Skips items for as long as `fn(value, index)` is truthy. It then yields all the rest, without calling
   * `fn` again.
   */
  dropWhile(fn: AsyncCallback<T, unknown>): chain<T>;
  /**
   * Yields the items for which `fn(value, index)` is truthy. In TypeScript, a type guard narrows the items.
   */
  filter<S extends T>(fn: Guard<T, S>): chain<S>;
  filter(fn: AsyncCallback<T, unknown>): chain<T>;
  /**
   * Filters and maps in one step. It yields the result of `fn(value, index)` for each item, unless that
   * result is `undefined`.
   *
   * Only `undefined` is dropped. `null`, `0`, `''`, `false` and `NaN` are kept, so add `?? undefined` to
   * drop `null` too. `index` counts the source's items, dropped ones included, and `thisArg` is the
   * callback's `this`.
   */
  filterMap<U, This = undefined>(fn: AsyncBoundCallback<This, T, U>, thisArg?: This): chain<Defined<U>>;
  /**
   * Calls `fn(value, index)` for each item, and yields the items of the iterable or iterator that it
   * returns. As in the standard, returning a string is a `TypeError`, so wrap a string in an array.
   */
  flatMap<U>(fn: AsyncCallback<T, AsyncInput<U> & object>): chain<U>;
  /**
   * Yields the result of `fn(value, index)` for each item.
   */
  map<U>(fn: AsyncCallback<T, U>): chain<U>;
  /**
   * Yields `fn(value)` for each item that is a number. For any other item it yields `options.invalid`, which
   * is `NaN` by default. `fn` gets no index, so functions such as `Math.max` are safe to pass.
   */
  mapNumeric<U, Invalid = number>(
    fn: (value: number) => Awaitable<U>,
    options?: NumericOptions<Invalid>,
  ): chain<U | NoInfer<Invalid>>;
  /**
   * Yields a running total. For each item, `fn(total, value, index)` gives the new total, as in `reduce`.
   * Without `initial`, the first item is the first total. An empty source gives nothing.
   */
  scan(fn: AsyncReducer<T, T>): chain<T>;
  scan<U>(fn: AsyncReducer<T, U>, initial: U): chain<U>;
  /**
   * Yields the same items as `Array.prototype.slice`: from `begin` up to, but not including, `end`. A
   * negative bound counts from the end. A bound must be an integer, `Infinity`, `-Infinity` or `undefined`,
   * and anything else is a `TypeError`.
   *
   * - If neither bound is negative, it keeps nothing in memory. It closes the source when you ask for an
   *   item past `end`.
   * - If `end` is negative, it reads that many items ahead of what it yields, and keeps them in memory.
   * - If `begin` is negative, it keeps that many items, and yields nothing until the source has ended. **On
   *   an endless source it never finishes**, unless `end` is positive: then it closes the source as soon as
   *   the result must be empty.
   * - If the bounds can hold nothing, as with `7, 3` or `-2, -5`, it reads nothing, and its first read
   *   closes the source.
   */
  slice(begin?: number, end?: number): chain<T>;
  /**
   * Yields the first `limit` items. It closes the source when you ask for one more, as `for…of` and
   * consumers do. To take some items and keep the source open, use `readInto`.
   *
   * `limit` is converted to a whole number, and must be from 0 to 2^53-1, or `Infinity`.
   */
  take(limit: number): chain<T>;
  /**
   * Yields items for as long as `fn(value, index)` is truthy. The first item that fails is dropped, and the
   * source is closed. In TypeScript, a type guard narrows the items.
   */
  takeWhile<S extends T>(fn: Guard<T, S>): chain<S>;
  takeWhile(fn: AsyncCallback<T, unknown>): chain<T>;
  /**
   * Calls `fn(value, index)` for each item as it passes, and yields the item unchanged. It is handy for
   * logging.
   */
  tap(fn: AsyncCallback<T, unknown>): chain<T>;
  /**
   * Drops duplicates. `fn(value, index)` gives each item's key, and only the first item with each key is
   * yielded. Keys are compared as in a Set, and all of them stay in memory until the iterator has finished.
   */
  uniqueBy(fn: AsyncCallback<T, unknown>): chain<T>;
  /**
   * Yields a sliding window: each run of `size` consecutive items, as a new array. `size` must be an integer
   * from 1 to 2^32-1.
   *
   * A source with fewer than `size` items gives nothing. If `undersized` is `'allow-partial'`, it gives one
   * short window instead, unless it is empty.
   */
  windows(size: number, undersized?: Undersized): chain<T[]>;
  /**
   * Returns the number of items.
   */
  count(): Promise<number>;
  /**
   * Counts the items by the key that `fn(value, index)` gives. It returns a new Map from each key to its
   * count, with the keys in the order in which they first appeared.
   */
  countBy<K>(fn: AsyncCallback<T, K>): Promise<Map<K, number>>;
  /**
   * Returns whether `fn(value, index)` is truthy for all items. It stops at the first item that fails, and
   * closes the source.
   */
  every(fn: AsyncCallback<T, unknown>): Promise<boolean>;
  /**
   * Returns the first item for which `fn(value, index)` is truthy, and closes the source. If there is none,
   * it returns `undefined`. In TypeScript, a type guard narrows the result.
   */
  find<S extends T>(fn: Guard<T, S>): Promise<S | undefined>;
  find(fn: AsyncCallback<T, unknown>): Promise<T | undefined>;
  /**
   * Returns the first item and closes the source. If the source is empty, it returns `undefined`.
   */
  first(): Promise<T | undefined>;
  /**
   * Calls `fn(value, index)` for each item.
   */
  forEach(fn: AsyncCallback<T, unknown>): Promise<void>;
  /**
   * Groups the items by the key that `fn(value, index)` gives. It returns a new Map from each key to an
   * array of its items, with the keys in the order in which they first appeared.
   */
  groupBy<K>(fn: AsyncCallback<T, K>): Promise<Map<K, T[]>>;
  /**
   * Returns whether `wanted` is among the items, compared as by `Array.prototype.includes`. It ignores the
   * first `skip` items. It stops at a match, and closes the source.
   */
  includes(wanted: T, skip?: number): Promise<boolean>;
  /**
   * Returns the items as one string, with `separator` between them, which is a comma by default. `null` and
   * `undefined` become empty strings.
   */
  join(separator?: string): Promise<string>;
  /**
   * Returns an array of the `count` items for which `fn(value, index)` gives the greatest keys, with the
   * greatest first. Items with equal keys stay in their order. It keeps only `count` items in memory, so it
   * suits a large source. Keys are treated as in `maxBy`, so convert numeric strings with `Number`.
   */
  largestBy(count: number, fn: AsyncCallback<T, unknown>): Promise<T[]>;
  /**
   * Reads all the items and returns the last one. If the source is empty, it returns `undefined`.
   */
  last(): Promise<T | undefined>;
  /**
   * Returns the item for which `fn(value, index)` gives the greatest key, or `undefined` if there is none.
   * Of several such items, the first wins. Keys are compared with `<` and `>`. An item whose key is
   * `undefined`, `null`, `NaN` or an invalid Date is ignored.
   *
   * Strings compare as text, so convert numeric ones with `Number`.
   */
  maxBy(fn: AsyncCallback<T, unknown>): Promise<T | undefined>;
  /**
   * Returns the item for which `fn(value, index)` gives the smallest key, or `undefined` if there is none.
   * Of several such items, the first wins. Keys are compared with `<` and `>`. An item whose key is
   * `undefined`, `null`, `NaN` or an invalid Date is ignored.
   *
   * Strings compare as text, so convert numeric ones with `Number`.
   */
  minBy(fn: AsyncCallback<T, unknown>): Promise<T | undefined>;
  /**
   * Splits the items into two arrays: those for which `fn(value, index)` is truthy, and the others. Both
   * keep the source's order. In TypeScript, a type guard narrows both.
   */
  partition<S extends T>(fn: Guard<T, S>): Promise<[S[], Exclude<T, S>[]]>;
  partition(fn: AsyncCallback<T, unknown>): Promise<[T[], T[]]>;
  /**
   * Fills the buffer `out` from index 0, and returns how many items it wrote. Unlike `toArray`, it leaves
   * the source open, so you can page through an iterator with one buffer. Only an error closes the source.
   * It takes no `mapFn`, so pass `map(source, fn)` to convert the items.
   *
   * Pass an iterator. Its `next` method is called directly, so each call goes on where the last one stopped.
   * An iterable that is no iterator, such as an array or a cheerio selection, starts from the beginning on
   * each call. If an iterable has a `next` that gives no iterator results, as some database cursors do, that
   * is a `TypeError`: pass `cursor[Symbol.iterator]()` instead.
   */
  readInto<O extends Out<unknown>>(out: Holding<O, T>): Promise<number>;
  /**
   * Combines the items into one value. For each item, `fn(total, value, index)` gives the new total. Without
   * `initial`, the first item is the first total, and an empty source is a `TypeError`.
   */
  reduce(fn: AsyncReducer<T, T>): Promise<T>;
  reduce<U>(fn: AsyncReducer<T, U>, initial: U): Promise<U>;
  /**
   * Returns an array of the `count` items for which `fn(value, index)` gives the smallest keys, with the
   * smallest first. Items with equal keys stay in their order. It keeps only `count` items in memory, so it
   * suits a large source. Keys are treated as in `minBy`, so convert numeric strings with `Number`.
   */
  smallestBy(count: number, fn: AsyncCallback<T, unknown>): Promise<T[]>;
  /**
   * Returns whether `fn(value, index)` is truthy for any item. It stops at the first such item, and closes
   * the source.
   */
  some(fn: AsyncCallback<T, unknown>): Promise<boolean>;
  /**
   * Collects the items into a new array. If you pass a buffer as `out`, it fills that instead and returns
   * it. The buffer can be an array, a typed array or any array-like object. `mapFn(value, index)` converts
   * each item first, with `thisArg` as its `this`.
   *
   * - It writes from index 0, until the buffer is full or the source ends. The rest of the buffer stays as
   *   it was.
   * - It reads `out.length` once and never grows the buffer, so **`toArray(source, [])` fills nothing**.
   * - A full buffer closes the source, and so does a failed write. To keep the source open, or to learn how
   *   many items were written, use `readInto`.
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
