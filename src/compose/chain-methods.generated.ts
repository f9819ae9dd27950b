// Written by `npm run derive` from the helpers' own files. Do not edit.
import { chunksRule } from '../adapters/chunks.js';
import { dropWhileRule } from '../adapters/drop-while.js';
import { dropRule } from '../adapters/drop.js';
import { filterMapRule } from '../adapters/filter-map.js';
import { filterRule } from '../adapters/filter.js';
import { flatMapState } from '../adapters/flat-map.js';
import { mapNumericRule, type NumericOptions } from '../adapters/map-numeric.js';
import { mapRule } from '../adapters/map.js';
import { scanRule } from '../adapters/scan.js';
import { sliceRule } from '../adapters/slice.js';
import { takeWhileRule } from '../adapters/take-while.js';
import { takeRule } from '../adapters/take.js';
import { tapRule } from '../adapters/tap.js';
import { uniqueByRule } from '../adapters/unique-by.js';
import { type Undersized, windowsRule } from '../adapters/windows.js';
import { callWithSource } from './stage.js';
import { countBy } from '../consumers/count-by.js';
import { count } from '../consumers/count.js';
import { every } from '../consumers/every.js';
import { find } from '../consumers/find.js';
import { first } from '../consumers/first.js';
import { forEach } from '../consumers/for-each.js';
import { groupBy } from '../consumers/group-by.js';
import { includes } from '../consumers/includes.js';
import { join } from '../consumers/join.js';
import { largestBy } from '../consumers/largest-by.js';
import { last } from '../consumers/last.js';
import { maxBy } from '../consumers/max-by.js';
import { minBy } from '../consumers/min-by.js';
import { partition } from '../consumers/partition.js';
import { readInto } from '../consumers/read-into.js';
import { reduce } from '../consumers/reduce.js';
import { smallestBy } from '../consumers/smallest-by.js';
import { some } from '../consumers/some.js';
import { toArray } from '../consumers/to-array.js';
import { openSource } from '../protocol/open.js';
import { start } from '../protocol/start.js';
import { type HelperState } from '../protocol/state.js';
import {
  type BoundCallback,
  type Callback,
  type Defined,
  type Guard,
  type Holding,
  type Out,
  type Reducer,
  type Source,
} from '../protocol/types.js';
import type { chain } from './chain.js';

export interface ChainMethods<T> extends IteratorObject<T, undefined, unknown> {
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
  dropWhile(fn: Callback<T, unknown>): chain<T>;
  /**
   * Yields the items for which `fn(value, index)` is truthy. In TypeScript, a type guard narrows the items.
   */
  filter<S extends T>(fn: Guard<T, S>): chain<S>;
  filter(fn: Callback<T, unknown>): chain<T>;
  /**
   * Filters and maps in one step. It yields the result of `fn(value, index)` for each item, unless that
   * result is `undefined`.
   *
   * Only `undefined` is dropped. `null`, `0`, `''`, `false` and `NaN` are kept, so add `?? undefined` to
   * drop `null` too. `index` counts the source's items, dropped ones included, and `thisArg` is the
   * callback's `this`.
   */
  filterMap<U, This = undefined>(fn: BoundCallback<This, T, U>, thisArg?: This): chain<Defined<U>>;
  /**
   * Calls `fn(value, index)` for each item, and yields the items of the iterable or iterator that it
   * returns. As in the standard, returning a string is a `TypeError`, so wrap a string in an array.
   */
  flatMap<U>(fn: Callback<T, Source<U> & object>): chain<U>;
  /**
   * Yields the result of `fn(value, index)` for each item.
   */
  map<U>(fn: Callback<T, U>): chain<U>;
  /**
   * Yields `fn(value)` for each item that is a number. For any other item it yields `options.invalid`, which
   * is `NaN` by default. `fn` gets no index, so functions such as `Math.max` are safe to pass.
   */
  mapNumeric<U, Invalid = number>(
    fn: (value: number) => U,
    options?: NumericOptions<Invalid>,
  ): chain<U | NoInfer<Invalid>>;
  /**
   * Yields a running total. For each item, `fn(total, value, index)` gives the new total, as in `reduce`.
   * Without `initial`, the first item is the first total. An empty source gives nothing.
   */
  scan(fn: Reducer<T, T>): chain<T>;
  scan<U>(fn: Reducer<T, U>, initial: U): chain<U>;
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
  takeWhile(fn: Callback<T, unknown>): chain<T>;
  /**
   * Calls `fn(value, index)` for each item as it passes, and yields the item unchanged. It is handy for
   * logging.
   */
  tap(fn: Callback<T, unknown>): chain<T>;
  /**
   * Drops duplicates. `fn(value, index)` gives each item's key, and only the first item with each key is
   * yielded. Keys are compared as in a Set, and all of them stay in memory until the iterator has finished.
   */
  uniqueBy(fn: Callback<T, unknown>): chain<T>;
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
  count(): number;
  /**
   * Counts the items by the key that `fn(value, index)` gives. It returns a new Map from each key to its
   * count, with the keys in the order in which they first appeared.
   */
  countBy<K>(fn: Callback<T, K>): Map<K, number>;
  /**
   * Returns whether `fn(value, index)` is truthy for all items. It stops at the first item that fails, and
   * closes the source.
   */
  every(fn: Callback<T, unknown>): boolean;
  /**
   * Returns the first item for which `fn(value, index)` is truthy, and closes the source. If there is none,
   * it returns `undefined`. In TypeScript, a type guard narrows the result.
   */
  find<S extends T>(fn: Guard<T, S>): S | undefined;
  find(fn: Callback<T, unknown>): T | undefined;
  /**
   * Returns the first item and closes the source. If the source is empty, it returns `undefined`.
   */
  first(): T | undefined;
  /**
   * Calls `fn(value, index)` for each item.
   */
  forEach(fn: Callback<T, unknown>): void;
  /**
   * Groups the items by the key that `fn(value, index)` gives. It returns a new Map from each key to an
   * array of its items, with the keys in the order in which they first appeared.
   */
  groupBy<K>(fn: Callback<T, K>): Map<K, T[]>;
  /**
   * Returns whether `wanted` is among the items, compared as by `Array.prototype.includes`. It ignores the
   * first `skip` items. It stops at a match, and closes the source.
   */
  includes(wanted: T, skip?: number): boolean;
  /**
   * Returns the items as one string, with `separator` between them, which is a comma by default. `null` and
   * `undefined` become empty strings.
   */
  join(separator?: string): string;
  /**
   * Returns an array of the `count` items for which `fn(value, index)` gives the greatest keys, with the
   * greatest first. Items with equal keys stay in their order. It keeps only `count` items in memory, so it
   * suits a large source. Keys are treated as in `maxBy`, so convert numeric strings with `Number`.
   */
  largestBy(count: number, fn: Callback<T, unknown>): T[];
  /**
   * Reads all the items and returns the last one. If the source is empty, it returns `undefined`.
   */
  last(): T | undefined;
  /**
   * Returns the item for which `fn(value, index)` gives the greatest key, or `undefined` if there is none.
   * Of several such items, the first wins. Keys are compared with `<` and `>`. An item whose key is
   * `undefined`, `null`, `NaN` or an invalid Date is ignored.
   *
   * Strings compare as text, so convert numeric ones with `Number`.
   */
  maxBy(fn: Callback<T, unknown>): T | undefined;
  /**
   * Returns the item for which `fn(value, index)` gives the smallest key, or `undefined` if there is none.
   * Of several such items, the first wins. Keys are compared with `<` and `>`. An item whose key is
   * `undefined`, `null`, `NaN` or an invalid Date is ignored.
   *
   * Strings compare as text, so convert numeric ones with `Number`.
   */
  minBy(fn: Callback<T, unknown>): T | undefined;
  /**
   * Splits the items into two arrays: those for which `fn(value, index)` is truthy, and the others. Both
   * keep the source's order. In TypeScript, a type guard narrows both.
   */
  partition<S extends T>(fn: Guard<T, S>): [S[], Exclude<T, S>[]];
  partition(fn: Callback<T, unknown>): [T[], T[]];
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
  readInto<O extends Out<unknown>>(out: Holding<O, T>): number;
  /**
   * Combines the items into one value. For each item, `fn(total, value, index)` gives the new total. Without
   * `initial`, the first item is the first total, and an empty source is a `TypeError`.
   */
  reduce(fn: Reducer<T, T>): T;
  reduce<U>(fn: Reducer<T, U>, initial: U): U;
  /**
   * Returns an array of the `count` items for which `fn(value, index)` gives the smallest keys, with the
   * smallest first. Items with equal keys stay in their order. It keeps only `count` items in memory, so it
   * suits a large source. Keys are treated as in `minBy`, so convert numeric strings with `Number`.
   */
  smallestBy(count: number, fn: Callback<T, unknown>): T[];
  /**
   * Returns whether `fn(value, index)` is truthy for any item. It stops at the first such item, and closes
   * the source.
   */
  some(fn: Callback<T, unknown>): boolean;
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
  toArray(): T[];
  toArray<U, This = undefined>(mapFn: BoundCallback<This, T, U>, thisArg?: This): U[];
  toArray<U = T, This = undefined>(out: undefined, mapFn?: BoundCallback<This, T, U>, thisArg?: This): U[];
  toArray<O extends Out<unknown>>(out: Holding<O, T>): O;
  toArray<O extends Out<unknown>, This = undefined>(
    out: O,
    mapFn: BoundCallback<This, T, O[number]>,
    thisArg?: This,
  ): O;
  toArray<U>(mapFn: Callback<T, U> | undefined): (T | U)[];
  toArray<O extends Out<unknown>>(out: Holding<O, T> | undefined): O | T[];
  toArray<O extends Out<unknown>, U extends O[number], This = undefined>(
    out: O | undefined,
    mapFn: BoundCallback<This, T, U>,
    thisArg?: This,
  ): O | U[];
  toArray<O extends Out<unknown>, This = undefined>(
    out: Holding<O, T> | undefined,
    mapFn: BoundCallback<This, T, O[number]> | undefined,
    thisArg?: This,
  ): O | O[number][];
}

/** `link` wraps a lazy helper's state in a new chain. */
export function createChainMethods(link: (state: HelperState) => unknown): Record<string, unknown> {
  'use strict';
  return {
    chunks(this: any, size: any) {
      return link(start(openSource(this, 'chunks'), chunksRule, [size]));
    },
    drop(this: any, limit: any) {
      return link(start(openSource(this, 'drop'), dropRule, [limit]));
    },
    dropWhile(this: any, fn: any) {
      return link(start(openSource(this, 'dropWhile'), dropWhileRule, [fn]));
    },
    filter(this: any, fn: any) {
      return link(start(openSource(this, 'filter'), filterRule, [fn]));
    },
    filterMap(this: any, fn: any, thisArg: any) {
      return link(start(openSource(this, 'filterMap'), filterMapRule, [fn, thisArg]));
    },
    flatMap(this: any, fn: any) {
      return link(flatMapState(openSource(this, 'flatMap'), [fn]));
    },
    map(this: any, fn: any) {
      return link(start(openSource(this, 'map'), mapRule, [fn]));
    },
    mapNumeric(this: any, fn: any, options: any) {
      return link(start(openSource(this, 'mapNumeric'), mapNumericRule, [fn, options]));
    },
    scan(this: any, ...args: unknown[]) {
      return link(start(openSource(this, 'scan'), scanRule, args));
    },
    slice(this: any, begin: any, end: any) {
      return link(start(openSource(this, 'slice'), sliceRule, [begin, end]));
    },
    take(this: any, limit: any) {
      return link(start(openSource(this, 'take'), takeRule, [limit]));
    },
    takeWhile(this: any, fn: any) {
      return link(start(openSource(this, 'takeWhile'), takeWhileRule, [fn]));
    },
    tap(this: any, fn: any) {
      return link(start(openSource(this, 'tap'), tapRule, [fn]));
    },
    uniqueBy(this: any, fn: any) {
      return link(start(openSource(this, 'uniqueBy'), uniqueByRule, [fn]));
    },
    windows(this: any, size: any, undersized: any) {
      return link(start(openSource(this, 'windows'), windowsRule, [size, undersized]));
    },
    count(this: any) {
      return count(this);
    },
    countBy(this: any, fn: any) {
      return countBy(this, fn);
    },
    every(this: any, fn: any) {
      return every(this, fn);
    },
    find(this: any, fn: any) {
      return find(this, fn);
    },
    first(this: any) {
      return first(this);
    },
    forEach(this: any, fn: any) {
      return forEach(this, fn);
    },
    groupBy(this: any, fn: any) {
      return groupBy(this, fn);
    },
    includes(this: any, wanted: any, skip: any) {
      return includes(this, wanted, skip);
    },
    join(this: any, separator: any) {
      return join(this, separator);
    },
    largestBy(this: any, count: any, fn: any) {
      return largestBy(this, count, fn);
    },
    last(this: any) {
      return last(this);
    },
    maxBy(this: any, fn: any) {
      return maxBy(this, fn);
    },
    minBy(this: any, fn: any) {
      return minBy(this, fn);
    },
    partition(this: any, fn: any) {
      return partition(this, fn);
    },
    readInto(this: any, out: any) {
      return readInto(this, out);
    },
    reduce(this: any, ...args: unknown[]) {
      return callWithSource(reduce, this, args);
    },
    smallestBy(this: any, count: any, fn: any) {
      return smallestBy(this, count, fn);
    },
    some(this: any, fn: any) {
      return some(this, fn);
    },
    toArray(this: any, out: any, mapFn: any, thisArg: any) {
      return toArray(this, out, mapFn, thisArg);
    },
  };
}
