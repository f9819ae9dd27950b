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
 * Yields arrays of `size` consecutive items. The last array may be shorter. `size` must be an integer from
 * 1 to 2^32-1.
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
 * Skips the first `limit` items and yields the rest. `limit` is converted to a whole number, and must be
 * from 0 to 2^53-1, or `Infinity`.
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
 * Skips items for as long as `fn(value, index)` is truthy. It then yields all the rest, without calling
 * `fn` again.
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
 * Yields the items for which `fn(value, index)` is truthy. In TypeScript, a type guard narrows the items.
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
 * Filters and maps in one step. It yields the result of `fn(value, index)` for each item, unless that
 * result is `undefined`.
 *
 * Only `undefined` is dropped. `null`, `0`, `''`, `false` and `NaN` are kept, so add `?? undefined` to
 * drop `null` too. `index` counts the source's items, dropped ones included, and `thisArg` is the
 * callback's `this`.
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
 * Calls `fn(value, index)` for each item, and yields the items of the iterable or iterator that it
 * returns. As in the standard, returning a string is a `TypeError`, so wrap a string in an array.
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
 * Yields the result of `fn(value, index)` for each item.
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
 * Yields `fn(value)` for each item that is a number. For any other item it yields `options.invalid`, which
 * is `NaN` by default. `fn` gets no index, so functions such as `Math.max` are safe to pass.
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
 * Yields a running total. For each item, `fn(total, value, index)` gives the new total, as in `reduce`.
 * Without `initial`, the first item is the first total. An empty source gives nothing.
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
 * Yields the first `limit` items. It closes the source when you ask for one more, as `for…of` and
 * consumers do. To take some items and keep the source open, use `readInto`.
 *
 * `limit` is converted to a whole number, and must be from 0 to 2^53-1, or `Infinity`.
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
 * Yields items for as long as `fn(value, index)` is truthy. The first item that fails is dropped, and the
 * source is closed. In TypeScript, a type guard narrows the items.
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
 * Calls `fn(value, index)` for each item as it passes, and yields the item unchanged. It is handy for
 * logging.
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
 * Drops duplicates. `fn(value, index)` gives each item's key, and only the first item with each key is
 * yielded. Keys are compared as in a Set, and all of them stay in memory until the iterator has finished.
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
 * Yields a sliding window: each run of `size` consecutive items, as a new array. `size` must be an integer
 * from 1 to 2^32-1.
 *
 * A source with fewer than `size` items gives nothing. If `undersized` is `'allow-partial'`, it gives one
 * short window instead, unless it is empty.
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
 * Returns the number of items.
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
 * Counts the items by the key that `fn(value, index)` gives. It returns a new Map from each key to its
 * count, with the keys in the order in which they first appeared.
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
 * Returns whether `fn(value, index)` is truthy for all items. It stops at the first item that fails, and
 * closes the source.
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
 * Returns the first item for which `fn(value, index)` is truthy, and closes the source. If there is none,
 * it returns `undefined`. In TypeScript, a type guard narrows the result.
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
 * Returns the first item and closes the source. If the source is empty, it returns `undefined`.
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
 * Groups the items by the key that `fn(value, index)` gives. It returns a new Map from each key to an
 * array of its items, with the keys in the order in which they first appeared.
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
 * Returns whether `wanted` is among the items, compared as by `Array.prototype.includes`. It ignores the
 * first `skip` items. It stops at a match, and closes the source.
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
 * Returns the items as one string, with `separator` between them, which is a comma by default. `null` and
 * `undefined` become empty strings.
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
 * Returns an array of the `count` items for which `fn(value, index)` gives the greatest keys, with the
 * greatest first. Items with equal keys stay in their order. It keeps only `count` items in memory, so it
 * suits a large source. Keys are treated as in `maxBy`, so convert numeric strings with `Number`.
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
 * Reads all the items and returns the last one. If the source is empty, it returns `undefined`.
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
 * Returns the item for which `fn(value, index)` gives the greatest key, or `undefined` if there is none.
 * Of several such items, the first wins. Keys are compared with `<` and `>`. An item whose key is
 * `undefined`, `null`, `NaN` or an invalid Date is ignored.
 *
 * Strings compare as text, so convert numeric ones with `Number`.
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
 * Returns the item for which `fn(value, index)` gives the smallest key, or `undefined` if there is none.
 * Of several such items, the first wins. Keys are compared with `<` and `>`. An item whose key is
 * `undefined`, `null`, `NaN` or an invalid Date is ignored.
 *
 * Strings compare as text, so convert numeric ones with `Number`.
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
 * Splits the items into two arrays: those for which `fn(value, index)` is truthy, and the others. Both
 * keep the source's order. In TypeScript, a type guard narrows both.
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
 * Fills the buffer `out` from index 0, and returns how many items it wrote. Unlike `toArray`, it leaves
 * the source open, so you can page through an iterator with one buffer. Only an error closes the source.
 * It takes no `mapFn`, so pass `map(source, fn)` to convert the items.
 *
 * Pass an iterator. Its `next` method is called directly, so each call goes on where the last one stopped.
 * An iterable that is no iterator, such as an array or a cheerio selection, starts from the beginning on
 * each call. If an iterable has a `next` that gives no iterator results, as some database cursors do, that
 * is a `TypeError`: pass `cursor[Symbol.iterator]()` instead.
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
 * Combines the items into one value. For each item, `fn(total, value, index)` gives the new total. Without
 * `initial`, the first item is the first total, and an empty source is a `TypeError`.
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
 * Returns an array of the `count` items for which `fn(value, index)` gives the smallest keys, with the
 * smallest first. Items with equal keys stay in their order. It keeps only `count` items in memory, so it
 * suits a large source. Keys are treated as in `minBy`, so convert numeric strings with `Number`.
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
 * Returns whether `fn(value, index)` is truthy for any item. It stops at the first such item, and closes
 * the source.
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
 * Collects the items into a new array. If you pass a buffer as `out`, it fills that instead and returns
 * it. The buffer can be an array, a typed array or any array-like object. `mapFn(value, index)` converts
 * each item first, with `thisArg` as its `this`.
 *
 * - It writes from index 0, until the buffer is full or the source ends. The rest of the buffer stays as
 *   it was.
 * - It reads `out.length` once and never grows the buffer, so **`toArray(source, [])` fills nothing**.
 * - A full buffer closes the source, and so does a failed write. To keep the source open, or to learn how
 *   many items were written, use `readInto`.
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
