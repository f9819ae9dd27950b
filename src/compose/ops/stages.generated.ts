// Written by `npm run derive` from the helpers' own files. Do not edit.
import { chunksRule } from '../../adapters/chunks.js';
import { dropWhileRule } from '../../adapters/drop-while.js';
import { dropRule } from '../../adapters/drop.js';
import { filterMapRule } from '../../adapters/filter-map.js';
import { filterRule } from '../../adapters/filter.js';
import { flatMapRule } from '../../adapters/flat-map.js';
import { mapNumericRule, type NumericOptions } from '../../adapters/map-numeric.js';
import { mapRule } from '../../adapters/map.js';
import { scanRule } from '../../adapters/scan.js';
import { sliceRule } from '../../adapters/slice.js';
import { takeWhileRule } from '../../adapters/take-while.js';
import { takeRule } from '../../adapters/take.js';
import { tapRule } from '../../adapters/tap.js';
import { uniqueByRule } from '../../adapters/unique-by.js';
import { type Undersized, windowsRule } from '../../adapters/windows.js';
import { dataLast } from './data-last.js';
import { type AnyStage } from '../stage.js';
import { countByRule } from '../../consumers/count-by.js';
import { countRule } from '../../consumers/count.js';
import { everyRule } from '../../consumers/every.js';
import { findRule } from '../../consumers/find.js';
import { firstRule } from '../../consumers/first.js';
import { forEachRule } from '../../consumers/for-each.js';
import { groupByRule } from '../../consumers/group-by.js';
import { includesRule } from '../../consumers/includes.js';
import { joinRule } from '../../consumers/join.js';
import { largestByRule } from '../../consumers/largest-by.js';
import { lastRule } from '../../consumers/last.js';
import { maxByRule } from '../../consumers/max-by.js';
import { minByRule } from '../../consumers/min-by.js';
import { partitionRule } from '../../consumers/partition.js';
import { readIntoRule } from '../../consumers/read-into.js';
import { reduceRule } from '../../consumers/reduce.js';
import { smallestByRule } from '../../consumers/smallest-by.js';
import { someRule } from '../../consumers/some.js';
import { toArrayRule } from '../../consumers/to-array.js';
import {
  type BoundCallback,
  type Callback,
  type Defined,
  type Guard,
  type Helper,
  type Narrowed,
  type Out,
  type Reducer,
  type Source,
} from '../../protocol/types.js';
import { chunks as chunksHelper } from '../../adapters/chunks.js';
import { drop as dropHelper } from '../../adapters/drop.js';
import { dropWhile as dropWhileHelper } from '../../adapters/drop-while.js';
import { filter as filterHelper } from '../../adapters/filter.js';
import { filterMap as filterMapHelper } from '../../adapters/filter-map.js';
import { flatMap as flatMapHelper } from '../../adapters/flat-map.js';
import { map as mapHelper } from '../../adapters/map.js';
import { mapNumeric as mapNumericHelper } from '../../adapters/map-numeric.js';
import { scan as scanHelper } from '../../adapters/scan.js';
import { slice as sliceHelper } from '../../adapters/slice.js';
import { take as takeHelper } from '../../adapters/take.js';
import { takeWhile as takeWhileHelper } from '../../adapters/take-while.js';
import { tap as tapHelper } from '../../adapters/tap.js';
import { uniqueBy as uniqueByHelper } from '../../adapters/unique-by.js';
import { windows as windowsHelper } from '../../adapters/windows.js';
import { count as countHelper } from '../../consumers/count.js';
import { countBy as countByHelper } from '../../consumers/count-by.js';
import { every as everyHelper } from '../../consumers/every.js';
import { find as findHelper } from '../../consumers/find.js';
import { first as firstHelper } from '../../consumers/first.js';
import { forEach as forEachHelper } from '../../consumers/for-each.js';
import { groupBy as groupByHelper } from '../../consumers/group-by.js';
import { includes as includesHelper } from '../../consumers/includes.js';
import { join as joinHelper } from '../../consumers/join.js';
import { largestBy as largestByHelper } from '../../consumers/largest-by.js';
import { last as lastHelper } from '../../consumers/last.js';
import { maxBy as maxByHelper } from '../../consumers/max-by.js';
import { minBy as minByHelper } from '../../consumers/min-by.js';
import { partition as partitionHelper } from '../../consumers/partition.js';
import { readInto as readIntoHelper } from '../../consumers/read-into.js';
import { reduce as reduceHelper } from '../../consumers/reduce.js';
import { smallestBy as smallestByHelper } from '../../consumers/smallest-by.js';
import { some as someHelper } from '../../consumers/some.js';
import { toArray as toArrayHelper } from '../../consumers/to-array.js';

/**
 * Yields arrays of `size` consecutive items. The last may be shorter.
 *
 * @example
 * import { pipe } from 'iterfuse';
 * import { chunks } from 'iterfuse/ops';
 * [...pipe([1, 2, 3, 4, 5], chunks(2))]; // => [[1, 2], [3, 4], [5]]
 */
export function chunks(size: number): <T>(source: Source<T>) => Helper<T[]>;
export function chunks(...args: unknown[]): AnyStage {
  return dataLast('chunks', chunksHelper, chunksRule, args);
}

/**
 * Skips the first `limit` items and yields the rest.
 *
 * @example
 * import { pipe } from 'iterfuse';
 * import { drop } from 'iterfuse/ops';
 * [...pipe('abcd', drop(2))]; // => ['c', 'd']
 */
export function drop(limit: number): <T>(source: Source<T>) => Helper<T>;
export function drop(...args: unknown[]): AnyStage {
  return dataLast('drop', dropHelper, dropRule, args);
}

/**
 * Skips items while `fn(value, index)` is truthy, then yields the rest without calling `fn`.
 *
 * @example
 * import { pipe } from 'iterfuse';
 * import { dropWhile } from 'iterfuse/ops';
 * [...pipe([1, 2, 9, 3], dropWhile((n) => n < 5))]; // => [9, 3]
 */
export function dropWhile<T>(
  fn: Callback<T, unknown>,
): <Item extends T = T>(source: Source<Item> | Source<T>) => Helper<Item>;
export function dropWhile(...args: unknown[]): AnyStage {
  return dataLast('dropWhile', dropWhileHelper, dropWhileRule, args);
}

/**
 * Yields the items for which `fn(value, index)` is truthy. A type guard narrows them.
 *
 * @example
 * import { pipe } from 'iterfuse';
 * import { filter } from 'iterfuse/ops';
 * [...pipe([1, 2, 3, 4], filter((n) => n % 2 === 0))]; // => [2, 4]
 */
export function filter<T, S extends T>(
  fn: Guard<T, S>,
): <Item extends T = T>(source: Source<Item> | Source<T>) => Helper<Narrowed<Item, S>>;
export function filter<T>(
  fn: Callback<T, unknown>,
): <Item extends T = T>(source: Source<Item> | Source<T>) => Helper<Item>;
export function filter(...args: unknown[]): AnyStage {
  return dataLast('filter', filterHelper, filterRule, args);
}

/**
 * Filters and maps in one pass: yields `fn(value, index)` unless it is `undefined`.
 * `null`, `0`, `''`, `false` and `NaN` are kept. `index` counts source items.
 *
 * @example
 * import { pipe } from 'iterfuse';
 * import { filterMap } from 'iterfuse/ops';
 * const rows = [{ size: 3 }, {}, { size: null }, { size: 0 }];
 * [...pipe(rows, filterMap((row) => row.size))]; // => [3, null, 0]
 */
export function filterMap<T, U, This = undefined>(
  fn: BoundCallback<This, T, U>,
  thisArg?: This,
): (source: Source<T>) => Helper<Defined<U>>;
export function filterMap(...args: unknown[]): AnyStage {
  return dataLast('filterMap', filterMapHelper, filterMapRule, args);
}

/**
 * Yields the items of each iterable or iterator that `fn(value, index)` returns.
 * As in the standard, returning a string is a `TypeError`.
 *
 * @example
 * import { pipe } from 'iterfuse';
 * import { flatMap } from 'iterfuse/ops';
 * [...pipe([1, 2], flatMap((n) => [n, -n]))]; // => [1, -1, 2, -2]
 */
export function flatMap<T, U>(fn: Callback<T, Source<U> & object>): (source: Source<T>) => Helper<U>;
export function flatMap(...args: unknown[]): AnyStage {
  return dataLast('flatMap', flatMapHelper, flatMapRule, args);
}

/**
 * Yields `fn(value, index)` for each item.
 *
 * @example
 * import { pipe } from 'iterfuse';
 * import { map } from 'iterfuse/ops';
 * [...pipe([1, 2, 3], map((n) => n * 2))]; // => [2, 4, 6]
 */
export function map<T, U>(fn: Callback<T, U>): (source: Source<T>) => Helper<U>;
export function map(...args: unknown[]): AnyStage {
  return dataLast('map', mapHelper, mapRule, args);
}

/**
 * Yields `fn(value)` for each number, and `options.invalid`, by default `NaN`, for anything else.
 * `fn` gets one argument, so functions such as `Math.max` are safe to pass.
 *
 * @example
 * import { pipe } from 'iterfuse';
 * import { mapNumeric } from 'iterfuse/ops';
 * [...pipe([4, 'x', 9], mapNumeric(Math.sqrt))]; // => [2, NaN, 3]
 * [...pipe([4, 'x'], mapNumeric(Math.sqrt, { invalid: null }))]; // => [2, null]
 */
export function mapNumeric<U, Invalid = number>(
  fn: (value: number) => U,
  options?: NumericOptions<Invalid>,
): (source: Source<unknown>) => Helper<U | NoInfer<Invalid>>;
export function mapNumeric(...args: unknown[]): AnyStage {
  return dataLast('mapNumeric', mapNumericHelper, mapNumericRule, args);
}

/**
 * Yields what `reduce` would hold after each item, folding with `fn(accumulator, value, index)`.
 * Without `initial` it starts from the first item. An empty source gives nothing.
 *
 * @example
 * import { pipe } from 'iterfuse';
 * import { scan } from 'iterfuse/ops';
 * [...pipe([1, 2, 3], scan((sum, n) => sum + n, 10))]; // => [11, 13, 16]
 */
export function scan<T>(fn: Reducer<T, T>): (source: Source<T>) => Helper<T>;
export function scan<T, U>(fn: Reducer<T, U>, initial: U): (source: Source<T>) => Helper<U>;
export function scan(...args: unknown[]): AnyStage {
  return dataLast('scan', scanHelper, scanRule, args);
}

/**
 * Yields the same items as `Array.prototype.slice`. Reaching `end` closes the source on the
 * following read. A negative bound buffers up to that many items, and a negative `begin` yields
 * nothing until the source has ended: on an endless source, never.
 *
 * @example
 * import { pipe } from 'iterfuse';
 * import { slice } from 'iterfuse/ops';
 * [...pipe('abcde', slice(1, 3))]; // => ['b', 'c']
 * [...pipe('abcde', slice(-2))]; // => ['d', 'e']
 */
export function slice(begin?: number, end?: number): <T>(source: Source<T>) => Helper<T>;
export function slice(...args: unknown[]): AnyStage {
  return dataLast('slice', sliceHelper, sliceRule, args);
}

/**
 * Yields the first `limit` items, and closes the source on the read after them.
 * To take some items and keep the source open, use `readInto`.
 *
 * @example
 * import { pipe } from 'iterfuse';
 * import { take } from 'iterfuse/ops';
 * [...pipe('abcd', take(2))]; // => ['a', 'b']
 */
export function take(limit: number): <T>(source: Source<T>) => Helper<T>;
export function take(...args: unknown[]): AnyStage {
  return dataLast('take', takeHelper, takeRule, args);
}

/**
 * Yields items while `fn(value, index)` is truthy. The first other item is dropped, and the
 * source closed. A type guard narrows the items.
 *
 * @example
 * import { pipe } from 'iterfuse';
 * import { takeWhile } from 'iterfuse/ops';
 * [...pipe([1, 2, 9, 3], takeWhile((n) => n < 5))]; // => [1, 2]
 */
export function takeWhile<T, S extends T>(
  fn: Guard<T, S>,
): <Item extends T = T>(source: Source<Item> | Source<T>) => Helper<Narrowed<Item, S>>;
export function takeWhile<T>(
  fn: Callback<T, unknown>,
): <Item extends T = T>(source: Source<Item> | Source<T>) => Helper<Item>;
export function takeWhile(...args: unknown[]): AnyStage {
  return dataLast('takeWhile', takeWhileHelper, takeWhileRule, args);
}

/**
 * Calls `fn(value, index)` for each item as it passes, and yields the item.
 *
 * @example
 * import { pipe } from 'iterfuse';
 * import { tap } from 'iterfuse/ops';
 * const seen = new Set();
 * [...pipe('ab', tap((letter) => seen.add(letter)))]; // => ['a', 'b']
 * seen; // => new Set(['a', 'b'])
 */
export function tap<T>(
  fn: Callback<T, unknown>,
): <Item extends T = T>(source: Source<Item> | Source<T>) => Helper<Item>;
export function tap(...args: unknown[]): AnyStage {
  return dataLast('tap', tapHelper, tapRule, args);
}

/**
 * Yields the first item with each key `fn(value, index)`. Keys compare as in a Set, and all are
 * kept until it finishes.
 *
 * @example
 * import { pipe } from 'iterfuse';
 * import { uniqueBy } from 'iterfuse/ops';
 * [...pipe(['a', 'bc', 'd'], uniqueBy((word) => word.length))]; // => ['a', 'bc']
 */
export function uniqueBy<T>(
  fn: Callback<T, unknown>,
): <Item extends T = T>(source: Source<Item> | Source<T>) => Helper<Item>;
export function uniqueBy(...args: unknown[]): AnyStage {
  return dataLast('uniqueBy', uniqueByHelper, uniqueByRule, args);
}

/**
 * Yields each run of `size` consecutive items, as a new array. A source shorter than `size`
 * gives nothing, or one short window with `'allow-partial'`.
 *
 * @example
 * import { pipe } from 'iterfuse';
 * import { windows } from 'iterfuse/ops';
 * [...pipe([1, 2, 3], windows(2))]; // => [[1, 2], [2, 3]]
 * [...pipe([1], windows(2, 'allow-partial'))]; // => [[1]]
 */
export function windows(size: number, undersized?: Undersized): <T>(source: Source<T>) => Helper<T[]>;
export function windows(...args: unknown[]): AnyStage {
  return dataLast('windows', windowsHelper, windowsRule, args);
}

/**
 * How many items there are.
 *
 * @example
 * import { pipe } from 'iterfuse';
 * import { count } from 'iterfuse/ops';
 * pipe('abc', count()); // => 3
 */
export function count(): (this: void | object, source: Source<unknown>) => number;
export function count(...args: unknown[]): AnyStage {
  return dataLast('count', countHelper, countRule, args);
}

/**
 * A new Map from each key `fn(value, index)` to the number of its items, in order of first sight.
 *
 * @example
 * import { pipe } from 'iterfuse';
 * import { countBy } from 'iterfuse/ops';
 * pipe(['a', 'bc', 'd'], countBy((word) => word.length)); // => new Map([[1, 2], [2, 1]])
 */
export function countBy<T, K>(fn: Callback<T, K>): (this: void | object, source: Source<T>) => Map<K, number>;
export function countBy(...args: unknown[]): AnyStage {
  return dataLast('countBy', countByHelper, countByRule, args);
}

/**
 * Whether `fn(value, index)` is truthy for all items. The first that fails closes the source.
 *
 * @example
 * import { pipe } from 'iterfuse';
 * import { every } from 'iterfuse/ops';
 * pipe([1, 2, 3], every((n) => n < 3)); // => false
 */
export function every<T>(fn: Callback<T, unknown>): (this: void | object, source: Source<T>) => boolean;
export function every(...args: unknown[]): AnyStage {
  return dataLast('every', everyHelper, everyRule, args);
}

/**
 * The first item for which `fn(value, index)` is truthy, or `undefined`. Finding one closes the
 * source. A type guard narrows it.
 *
 * @example
 * import { pipe } from 'iterfuse';
 * import { find } from 'iterfuse/ops';
 * pipe([1, 2, 3], find((n) => n > 1)); // => 2
 */
export function find<T, S extends T>(
  fn: Guard<T, S>,
): <Item extends T = T>(
  this: void | object,
  source: Source<Item> | Source<T>,
) => Narrowed<Item, S> | undefined;
export function find<T>(
  fn: Callback<T, unknown>,
): <Item extends T = T>(this: void | object, source: Source<Item> | Source<T>) => Item | undefined;
export function find(...args: unknown[]): AnyStage {
  return dataLast('find', findHelper, findRule, args);
}

/**
 * The first item, or `undefined`. It reads one item and closes the source.
 *
 * @example
 * import { pipe } from 'iterfuse';
 * import { first } from 'iterfuse/ops';
 * pipe(new Set(['a', 'b']), first()); // => 'a'
 */
export function first(): <T>(this: void | object, source: Source<T>) => T | undefined;
export function first(...args: unknown[]): AnyStage {
  return dataLast('first', firstHelper, firstRule, args);
}

/**
 * Calls `fn(value, index)` for each item.
 *
 * @example
 * import { pipe } from 'iterfuse';
 * import { forEach } from 'iterfuse/ops';
 * const places = new Map();
 * pipe('ab', forEach((letter, index) => places.set(letter, index)));
 * places; // => new Map([['a', 0], ['b', 1]])
 */
export function forEach<T>(fn: Callback<T, unknown>): (this: void | object, source: Source<T>) => void;
export function forEach(...args: unknown[]): AnyStage {
  return dataLast('forEach', forEachHelper, forEachRule, args);
}

/**
 * A new Map from each key `fn(value, index)` to its items, in order of first sight.
 *
 * @example
 * import { pipe } from 'iterfuse';
 * import { groupBy } from 'iterfuse/ops';
 * pipe(['a', 'bc', 'd'], groupBy((word) => word.length)); // => new Map([[1, ['a', 'd']], [2, ['bc']]])
 */
export function groupBy<T, K>(
  fn: Callback<T, K>,
): <Item extends T = T>(this: void | object, source: Source<Item> | Source<T>) => Map<K, Item[]>;
export function groupBy(...args: unknown[]): AnyStage {
  return dataLast('groupBy', groupByHelper, groupByRule, args);
}

/**
 * Whether `wanted` is among the items after the first `skip`, compared as by
 * `Array.prototype.includes`. A match closes the source.
 *
 * @example
 * import { pipe } from 'iterfuse';
 * import { includes } from 'iterfuse/ops';
 * pipe([1, NaN], includes(NaN)); // => true
 * pipe([1, 2], includes(1, 1)); // => false
 */
export function includes<T>(
  wanted: NoInfer<T>,
  skip?: number,
): (this: void | object, source: Source<T>) => boolean;
export function includes(...args: unknown[]): AnyStage {
  return dataLast('includes', includesHelper, includesRule, args);
}

/**
 * The items as one string, with `separator`, by default a comma, between them.
 * `null` and `undefined` become empty strings.
 *
 * @example
 * import { pipe } from 'iterfuse';
 * import { join } from 'iterfuse/ops';
 * pipe(new Set([1, null, 3]), join('-')); // => '1--3'
 */
export function join(separator?: string): (this: void | object, source: Source<unknown>) => string;
export function join(...args: unknown[]): AnyStage {
  return dataLast('join', joinHelper, joinRule, args);
}

/**
 * Up to `count` items with the greatest keys `fn(value, index)`, the greatest first. Equal keys stay in
 * source order, and keys that are `undefined`, `null` or `NaN` are passed over. It keeps only `count` items.
 *
 * @example
 * import { pipe } from 'iterfuse';
 * import { largestBy } from 'iterfuse/ops';
 * pipe(['abc', 'd', 'e'], largestBy(2, (word) => word.length)); // => ['abc', 'd']
 */
export function largestBy<T>(
  count: number,
  fn: Callback<T, unknown>,
): <Item extends T = T>(this: void | object, source: Source<Item> | Source<T>) => Item[];
export function largestBy(...args: unknown[]): AnyStage {
  return dataLast('largestBy', largestByHelper, largestByRule, args);
}

/**
 * The last item, or `undefined`.
 *
 * @example
 * import { pipe } from 'iterfuse';
 * import { last } from 'iterfuse/ops';
 * pipe(new Set(['a', 'b']), last()); // => 'b'
 */
export function last(): <T>(this: void | object, source: Source<T>) => T | undefined;
export function last(...args: unknown[]): AnyStage {
  return dataLast('last', lastHelper, lastRule, args);
}

/**
 * The first item with the greatest key `fn(value, index)`, by `>`, or `undefined` if there is none.
 * Keys that are `undefined`, `null` or `NaN` are passed over.
 *
 * @example
 * import { pipe } from 'iterfuse';
 * import { maxBy } from 'iterfuse/ops';
 * pipe(['a', 'bc', 'de'], maxBy((word) => word.length)); // => 'bc'
 */
export function maxBy<T>(
  fn: Callback<T, unknown>,
): <Item extends T = T>(this: void | object, source: Source<Item> | Source<T>) => Item | undefined;
export function maxBy(...args: unknown[]): AnyStage {
  return dataLast('maxBy', maxByHelper, maxByRule, args);
}

/**
 * The first item with the least key `fn(value, index)`, by `<`, or `undefined` if there is none.
 * Keys that are `undefined`, `null` or `NaN` are passed over.
 *
 * @example
 * import { pipe } from 'iterfuse';
 * import { minBy } from 'iterfuse/ops';
 * pipe(['abc', 'd', 'e'], minBy((word) => word.length)); // => 'd'
 */
export function minBy<T>(
  fn: Callback<T, unknown>,
): <Item extends T = T>(this: void | object, source: Source<Item> | Source<T>) => Item | undefined;
export function minBy(...args: unknown[]): AnyStage {
  return dataLast('minBy', minByHelper, minByRule, args);
}

/**
 * Two arrays: the items for which `fn(value, index)` is truthy, and the others, each in order.
 * A type guard narrows both.
 *
 * @example
 * import { pipe } from 'iterfuse';
 * import { partition } from 'iterfuse/ops';
 * pipe([1, 2, 3], partition((n) => n !== 2)); // => [[1, 3], [2]]
 */
export function partition<T, S extends T>(
  fn: Guard<T, S>,
): <Item extends T = T>(
  this: void | object,
  source: Source<Item> | Source<T>,
) => [Narrowed<Item, S>[], Exclude<Item, S>[]];
export function partition<T>(
  fn: Callback<T, unknown>,
): <Item extends T = T>(this: void | object, source: Source<Item> | Source<T>) => [Item[], Item[]];
export function partition(...args: unknown[]): AnyStage {
  return dataLast('partition', partitionHelper, partitionRule, args);
}

/**
 * Fills `out` from index 0, returns how many items it wrote, and leaves the source open: the way
 * to page through an iterator with one buffer. An object with a `next` method is stepped
 * directly. An array-like, or any other iterable, starts afresh on each call.
 *
 * @example
 * import { pipe } from 'iterfuse';
 * import { readInto } from 'iterfuse/ops';
 * const numbers = [1, 2, 3].values();
 * const page = [0, 0];
 * pipe(numbers, readInto(page)); // => 2
 * pipe(numbers, readInto(page)); // => 1
 * page; // => [3, 2]
 */
export function readInto<O extends Out<unknown>>(
  out: O,
): (this: void | object, source: Source<O[number]>) => number;
export function readInto(...args: unknown[]): AnyStage {
  return dataLast('readInto', readIntoHelper, readIntoRule, args);
}

/**
 * Folds the items with `fn(accumulator, value, index)`. Without `initial` it starts from the
 * first item, and an empty source is a `TypeError`.
 *
 * @example
 * import { pipe } from 'iterfuse';
 * import { reduce } from 'iterfuse/ops';
 * pipe([1, 2, 3], reduce((sum, n) => sum + n, 0)); // => 6
 */
export function reduce<T>(fn: Reducer<T, T>): (this: void | object, source: Source<T>) => T;
export function reduce<T, U>(fn: Reducer<T, U>, initial: U): (this: void | object, source: Source<T>) => U;
export function reduce(...args: unknown[]): AnyStage {
  return dataLast('reduce', reduceHelper, reduceRule, args);
}

/**
 * Up to `count` items with the least keys `fn(value, index)`, the least first. Equal keys stay in
 * source order, and keys that are `undefined`, `null` or `NaN` are passed over. It keeps only `count` items.
 *
 * @example
 * import { pipe } from 'iterfuse';
 * import { smallestBy } from 'iterfuse/ops';
 * pipe(['abc', 'd', 'e'], smallestBy(2, (word) => word.length)); // => ['d', 'e']
 */
export function smallestBy<T>(
  count: number,
  fn: Callback<T, unknown>,
): <Item extends T = T>(this: void | object, source: Source<Item> | Source<T>) => Item[];
export function smallestBy(...args: unknown[]): AnyStage {
  return dataLast('smallestBy', smallestByHelper, smallestByRule, args);
}

/**
 * Whether `fn(value, index)` is truthy for any item. The first such item closes the source.
 *
 * @example
 * import { pipe } from 'iterfuse';
 * import { some } from 'iterfuse/ops';
 * pipe([1, 2, 3], some((n) => n > 2)); // => true
 */
export function some<T>(fn: Callback<T, unknown>): (this: void | object, source: Source<T>) => boolean;
export function some(...args: unknown[]): AnyStage {
  return dataLast('some', someHelper, someRule, args);
}

/**
 * Collects the items into a new array, or into `out`, which it returns.
 *
 * It writes `out` from index 0 until it is full or the source ends. It never grows `out`, so
 * `toArray(source, [])` fills nothing, and it leaves the unwritten tail alone. A full `out`
 * closes the source; `readInto` leaves it open. `mapFn(value, index)` converts each item.
 *
 * @example
 * import { pipe } from 'iterfuse';
 * import { toArray } from 'iterfuse/ops';
 * pipe(new Set([1, 2]), toArray()); // => [1, 2]
 * pipe([1, 2, 3], toArray(new Float64Array(2))); // => new Float64Array([1, 2])
 * pipe(['a', 'bc'], toArray([9, 9, 9], (word) => word.length)); // => [1, 2, 9]
 */
export function toArray(): <T>(this: void | object, source: Source<T>) => T[];
export function toArray<T, U, This = undefined>(
  mapFn: BoundCallback<This, T, U>,
  thisArg?: This,
): (this: void | object, source: Source<T>) => U[];
export function toArray<T, U = T, This = undefined>(
  out: undefined,
  mapFn?: BoundCallback<This, T, U>,
  thisArg?: This,
): (this: void | object, source: Source<T>) => U[];
export function toArray<O extends Out<unknown>>(
  out: O,
): (this: void | object, source: Source<O[number]>) => O;
export function toArray<T, O extends Out<unknown>, This = undefined>(
  out: O,
  mapFn: BoundCallback<This, T, O[number]>,
  thisArg?: This,
): (this: void | object, source: Source<T>) => O;
export function toArray<T, U>(
  mapFn: Callback<T, U> | undefined,
): <Item extends T = T>(this: void | object, source: Source<Item> | Source<T>) => (Item | U)[];
export function toArray<O extends Out<unknown>>(
  out: O | undefined,
): (this: void | object, source: Source<O[number]>) => O | O[number][];
export function toArray<T, O extends Out<unknown>, U extends O[number], This = undefined>(
  out: O | undefined,
  mapFn: BoundCallback<This, T, U>,
  thisArg?: This,
): (this: void | object, source: Source<T>) => O | U[];
export function toArray<O extends Out<unknown>, This = undefined>(
  out: O | undefined,
  mapFn: BoundCallback<This, O[number], O[number]> | undefined,
  thisArg?: This,
): (this: void | object, source: Source<O[number]>) => O | O[number][];
export function toArray(...args: unknown[]): AnyStage {
  return dataLast('toArray', toArrayHelper, toArrayRule, args);
}
