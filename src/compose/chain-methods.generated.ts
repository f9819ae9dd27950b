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
  dropWhile(fn: Callback<T, unknown>): chain<T>;
  /**
   * Yields the items for which `fn(value, index)` is truthy. A type guard narrows them.
   */
  filter<S extends T>(fn: Guard<T, S>): chain<S>;
  filter(fn: Callback<T, unknown>): chain<T>;
  /**
   * Filters and maps in one pass: yields `fn(value, index)` unless it is `undefined`.
   * `null`, `0`, `''`, `false` and `NaN` are kept. `index` counts source items.
   */
  filterMap<U, This = undefined>(fn: BoundCallback<This, T, U>, thisArg?: This): chain<Defined<U>>;
  /**
   * Yields the items of each iterable or iterator that `fn(value, index)` returns.
   * As in the standard, returning a string is a `TypeError`.
   */
  flatMap<U>(fn: Callback<T, Source<U> & object>): chain<U>;
  /**
   * Yields `fn(value, index)` for each item.
   */
  map<U>(fn: Callback<T, U>): chain<U>;
  /**
   * Yields `fn(value)` for each number, and `options.invalid`, by default `NaN`, for anything else.
   * `fn` gets one argument, so functions such as `Math.max` are safe to pass.
   */
  mapNumeric<U, Invalid = number>(
    fn: (value: number) => U,
    options?: NumericOptions<Invalid>,
  ): chain<U | NoInfer<Invalid>>;
  /**
   * Yields what `reduce` would hold after each item, folding with `fn(accumulator, value, index)`.
   * Without `initial` it starts from the first item. An empty source gives nothing.
   */
  scan(fn: Reducer<T, T>): chain<T>;
  scan<U>(fn: Reducer<T, U>, initial: U): chain<U>;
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
  takeWhile(fn: Callback<T, unknown>): chain<T>;
  /**
   * Calls `fn(value, index)` for each item as it passes, and yields the item.
   */
  tap(fn: Callback<T, unknown>): chain<T>;
  /**
   * Yields the first item with each key `fn(value, index)`. Keys compare as in a Set, and all are
   * kept until it finishes.
   */
  uniqueBy(fn: Callback<T, unknown>): chain<T>;
  /**
   * Yields each run of `size` consecutive items, as a new array. A source shorter than `size`
   * gives nothing, or one short window with `'allow-partial'`.
   */
  windows(size: number, undersized?: Undersized): chain<T[]>;
  /**
   * How many items there are.
   */
  count(): number;
  /**
   * A new Map from each key `fn(value, index)` to the number of its items, in order of first sight.
   */
  countBy<K>(fn: Callback<T, K>): Map<K, number>;
  /**
   * Whether `fn(value, index)` is truthy for all items. The first that fails closes the source.
   */
  every(fn: Callback<T, unknown>): boolean;
  /**
   * The first item for which `fn(value, index)` is truthy, or `undefined`. Finding one closes the
   * source. A type guard narrows it.
   */
  find<S extends T>(fn: Guard<T, S>): S | undefined;
  find(fn: Callback<T, unknown>): T | undefined;
  /**
   * The first item, or `undefined`. It reads one item and closes the source.
   */
  first(): T | undefined;
  /**
   * Calls `fn(value, index)` for each item.
   */
  forEach(fn: Callback<T, unknown>): void;
  /**
   * A new Map from each key `fn(value, index)` to its items, in order of first sight.
   */
  groupBy<K>(fn: Callback<T, K>): Map<K, T[]>;
  /**
   * Whether `wanted` is among the items after the first `skip`, compared as by
   * `Array.prototype.includes`. A match closes the source.
   */
  includes(wanted: T, skip?: number): boolean;
  /**
   * The items as one string, with `separator`, by default a comma, between them.
   * `null` and `undefined` become empty strings.
   */
  join(separator?: string): string;
  /**
   * Up to `count` items with the greatest keys `fn(value, index)`, the greatest first. Equal keys stay in
   * source order, and keys that are `undefined`, `null` or `NaN` are passed over. It keeps only `count` items.
   */
  largestBy(count: number, fn: Callback<T, unknown>): T[];
  /**
   * The last item, or `undefined`.
   */
  last(): T | undefined;
  /**
   * The first item with the greatest key `fn(value, index)`, by `>`, or `undefined` if there is none.
   * Keys that are `undefined`, `null` or `NaN` are passed over.
   */
  maxBy(fn: Callback<T, unknown>): T | undefined;
  /**
   * The first item with the least key `fn(value, index)`, by `<`, or `undefined` if there is none.
   * Keys that are `undefined`, `null` or `NaN` are passed over.
   */
  minBy(fn: Callback<T, unknown>): T | undefined;
  /**
   * Two arrays: the items for which `fn(value, index)` is truthy, and the others, each in order.
   * A type guard narrows both.
   */
  partition<S extends T>(fn: Guard<T, S>): [S[], Exclude<T, S>[]];
  partition(fn: Callback<T, unknown>): [T[], T[]];
  /**
   * Fills `out` from index 0, returns how many items it wrote, and leaves the source open: the way
   * to page through an iterator with one buffer. An object with a `next` method is stepped
   * directly. An array-like, or any other iterable, starts afresh on each call.
   */
  readInto<O extends Out<unknown>>(out: Holding<O, T>): number;
  /**
   * Folds the items with `fn(accumulator, value, index)`. Without `initial` it starts from the
   * first item, and an empty source is a `TypeError`.
   */
  reduce(fn: Reducer<T, T>): T;
  reduce<U>(fn: Reducer<T, U>, initial: U): U;
  /**
   * Up to `count` items with the least keys `fn(value, index)`, the least first. Equal keys stay in
   * source order, and keys that are `undefined`, `null` or `NaN` are passed over. It keeps only `count` items.
   */
  smallestBy(count: number, fn: Callback<T, unknown>): T[];
  /**
   * Whether `fn(value, index)` is truthy for any item. The first such item closes the source.
   */
  some(fn: Callback<T, unknown>): boolean;
  /**
   * Collects the items into a new array, or into `out`, which it returns.
   *
   * It writes `out` from index 0 until it is full or the source ends. It never grows `out`, so
   * `toArray(source, [])` fills nothing, and it leaves the unwritten tail alone. A full `out`
   * closes the source; `readInto` leaves it open. `mapFn(value, index)` converts each item.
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

/** `link` makes a chain of a lazy helper's state. */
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
