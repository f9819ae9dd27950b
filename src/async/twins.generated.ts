// Written by `npm run derive` from the helpers' own files. Do not edit.
import { chunksRule } from '../adapters/chunks.js';
import { dropWhileRule } from '../adapters/drop-while.js';
import { dropRule } from '../adapters/drop.js';
import { filterMapRule } from '../adapters/filter-map.js';
import { filterRule } from '../adapters/filter.js';
import { mapNumericRule, type NumericOptions } from '../adapters/map-numeric.js';
import { mapRule } from '../adapters/map.js';
import { scanRule } from '../adapters/scan.js';
import { sliceRule } from '../adapters/slice.js';
import { takeWhileRule } from '../adapters/take-while.js';
import { takeRule } from '../adapters/take.js';
import { tapRule } from '../adapters/tap.js';
import { uniqueByRule } from '../adapters/unique-by.js';
import { type Undersized, windowsRule } from '../adapters/windows.js';
import { flatMapAsync } from './adapters/flat-map.js';
import { readIntoAsync } from './consumers/read-into.js';
import { adaptAsync, consumeAsync } from './protocol/start.js';
import {
  type AsyncBoundCallback,
  type AsyncCallback,
  type AsyncHelper,
  type AsyncInput,
  type AsyncReducer,
  type Awaitable,
} from './protocol/types.js';
import { countByRule } from '../consumers/count-by.js';
import { countRule } from '../consumers/count.js';
import { everyRule } from '../consumers/every.js';
import { findRule } from '../consumers/find.js';
import { firstRule } from '../consumers/first.js';
import { forEachRule } from '../consumers/for-each.js';
import { groupByRule } from '../consumers/group-by.js';
import { includesRule } from '../consumers/includes.js';
import { joinRule } from '../consumers/join.js';
import { largestByRule } from '../consumers/largest-by.js';
import { lastRule } from '../consumers/last.js';
import { maxByRule } from '../consumers/max-by.js';
import { minByRule } from '../consumers/min-by.js';
import { partitionRule } from '../consumers/partition.js';
import { reduceRule } from '../consumers/reduce.js';
import { smallestByRule } from '../consumers/smallest-by.js';
import { someRule } from '../consumers/some.js';
import { toArrayRule } from '../consumers/to-array.js';
import { type Defined, type Guard, type Holding, type Out } from '../protocol/types.js';

/**
 * Yields arrays of `size` consecutive items. The last array may be shorter. `size` must be an integer from
 * 1 to 2^32-1.
 *
 * @example
 * import { chunks, toArray } from 'iterfuse/async';
 * await toArray(chunks([1, 2, 3, 4, 5], 2)); // => [[1, 2], [3, 4], [5]]
 */
export function chunks<T>(source: AsyncInput<T>, size: number): AsyncHelper<T[]>;
export function chunks(source: any, ...args: any[]): any {
  return adaptAsync(source, 'chunks', chunksRule, args);
}

/**
 * Skips the first `limit` items and yields the rest. `limit` is converted to a whole number, and must be
 * from 0 to 2^53-1, or `Infinity`.
 *
 * @example
 * import { drop, toArray } from 'iterfuse/async';
 * await toArray(drop('abcd', 2)); // => ['c', 'd']
 */
export function drop<T>(source: AsyncInput<T>, limit: number): AsyncHelper<T>;
export function drop(source: any, ...args: any[]): any {
  return adaptAsync(source, 'drop', dropRule, args);
}

/**
 * Skips items for as long as `fn(value, index)` is truthy. It then yields all the rest, without calling
 * `fn` again.
 *
 * @example
 * import { dropWhile, toArray } from 'iterfuse/async';
 * await toArray(dropWhile([1, 2, 9, 3], (n) => n < 5)); // => [9, 3]
 */
export function dropWhile<T>(source: AsyncInput<T>, fn: AsyncCallback<T, unknown>): AsyncHelper<T>;
export function dropWhile(source: any, ...args: any[]): any {
  return adaptAsync(source, 'dropWhile', dropWhileRule, args);
}

/**
 * Yields the items for which `fn(value, index)` is truthy. In TypeScript, a type guard narrows the items.
 *
 * @example
 * import { filter, toArray } from 'iterfuse/async';
 * await toArray(filter([1, 2, 3, 4], (n) => n % 2 === 0)); // => [2, 4]
 */
export function filter<T, S extends T>(source: AsyncInput<T>, fn: Guard<T, S>): AsyncHelper<S>;
export function filter<T>(source: AsyncInput<T>, fn: AsyncCallback<T, unknown>): AsyncHelper<T>;
export function filter(source: any, ...args: any[]): any {
  return adaptAsync(source, 'filter', filterRule, args);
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
 * import { filterMap, toArray } from 'iterfuse/async';
 * const rows = [{ size: 3 }, {}, { size: null }, { size: 0 }];
 * await toArray(filterMap(rows, (row) => row.size)); // => [3, null, 0]
 */
export function filterMap<T, U, This = undefined>(
  source: AsyncInput<T>,
  fn: AsyncBoundCallback<This, T, U>,
  thisArg?: This,
): AsyncHelper<Defined<U>>;
export function filterMap(source: any, ...args: any[]): any {
  return adaptAsync(source, 'filterMap', filterMapRule, args);
}

/**
 * Calls `fn(value, index)` for each item, and yields the items of the iterable or iterator that it
 * returns. As in the standard, returning a string is a `TypeError`, so wrap a string in an array.
 *
 * @example
 * import { flatMap, toArray } from 'iterfuse/async';
 * await toArray(flatMap([1, 2], (n) => [n, -n])); // => [1, -1, 2, -2]
 */
export function flatMap<T, U>(
  source: AsyncInput<T>,
  fn: AsyncCallback<T, AsyncInput<U> & object>,
): AsyncHelper<U>;
export function flatMap(source: any, ...args: any[]): any {
  return flatMapAsync(source, args[0]);
}

/**
 * Yields the result of `fn(value, index)` for each item.
 *
 * @example
 * import { map, toArray } from 'iterfuse/async';
 * await toArray(map([1, 2, 3], (n) => n * 2)); // => [2, 4, 6]
 */
export function map<T, U>(source: AsyncInput<T>, fn: AsyncCallback<T, U>): AsyncHelper<U>;
export function map(source: any, ...args: any[]): any {
  return adaptAsync(source, 'map', mapRule, args);
}

/**
 * Yields `fn(value)` for each item that is a number. For any other item it yields `options.invalid`, which
 * is `NaN` by default. `fn` gets no index, so functions such as `Math.max` are safe to pass.
 *
 * @example
 * import { mapNumeric, toArray } from 'iterfuse/async';
 * await toArray(mapNumeric([4, 'x', 9], Math.sqrt)); // => [2, NaN, 3]
 * await toArray(mapNumeric([4, 'x'], Math.sqrt, { invalid: null })); // => [2, null]
 */
export function mapNumeric<U, Invalid = number>(
  source: AsyncInput<unknown>,
  fn: (value: number) => Awaitable<U>,
  options?: NumericOptions<Invalid>,
): AsyncHelper<U | NoInfer<Invalid>>;
export function mapNumeric(source: any, ...args: any[]): any {
  return adaptAsync(source, 'mapNumeric', mapNumericRule, args);
}

/**
 * Yields a running total. For each item, `fn(total, value, index)` gives the new total, as in `reduce`.
 * Without `initial`, the first item is the first total. An empty source gives nothing.
 *
 * @example
 * import { scan, toArray } from 'iterfuse/async';
 * await toArray(scan([1, 2, 3], (sum, n) => sum + n, 10)); // => [11, 13, 16]
 */
export function scan<T>(source: AsyncInput<T>, fn: AsyncReducer<T, T>): AsyncHelper<T>;
export function scan<T, U>(source: AsyncInput<T>, fn: AsyncReducer<T, U>, initial: U): AsyncHelper<U>;
export function scan(source: any, ...args: any[]): any {
  return adaptAsync(source, 'scan', scanRule, args);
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
 * import { slice, toArray } from 'iterfuse/async';
 * await toArray(slice('abcde', 1, 3)); // => ['b', 'c']
 * await toArray(slice('abcde', -2)); // => ['d', 'e']
 */
export function slice<T>(source: AsyncInput<T>, begin?: number, end?: number): AsyncHelper<T>;
export function slice(source: any, ...args: any[]): any {
  return adaptAsync(source, 'slice', sliceRule, args);
}

/**
 * Yields the first `limit` items. It closes the source when you ask for one more, as `for…of` and
 * consumers do. To take some items and keep the source open, use `readInto`.
 *
 * `limit` is converted to a whole number, and must be from 0 to 2^53-1, or `Infinity`.
 *
 * @example
 * import { take, toArray } from 'iterfuse/async';
 * await toArray(take('abcd', 2)); // => ['a', 'b']
 */
export function take<T>(source: AsyncInput<T>, limit: number): AsyncHelper<T>;
export function take(source: any, ...args: any[]): any {
  return adaptAsync(source, 'take', takeRule, args);
}

/**
 * Yields items for as long as `fn(value, index)` is truthy. The first item that fails is dropped, and the
 * source is closed. In TypeScript, a type guard narrows the items.
 *
 * @example
 * import { takeWhile, toArray } from 'iterfuse/async';
 * await toArray(takeWhile([1, 2, 9, 3], (n) => n < 5)); // => [1, 2]
 */
export function takeWhile<T, S extends T>(source: AsyncInput<T>, fn: Guard<T, S>): AsyncHelper<S>;
export function takeWhile<T>(source: AsyncInput<T>, fn: AsyncCallback<T, unknown>): AsyncHelper<T>;
export function takeWhile(source: any, ...args: any[]): any {
  return adaptAsync(source, 'takeWhile', takeWhileRule, args);
}

/**
 * Calls `fn(value, index)` for each item as it passes, and yields the item unchanged. It is handy for
 * logging.
 *
 * @example
 * import { tap, toArray } from 'iterfuse/async';
 * const seen = new Set();
 * await toArray(tap('ab', (letter) => seen.add(letter))); // => ['a', 'b']
 * seen; // => new Set(['a', 'b'])
 */
export function tap<T>(source: AsyncInput<T>, fn: AsyncCallback<T, unknown>): AsyncHelper<T>;
export function tap(source: any, ...args: any[]): any {
  return adaptAsync(source, 'tap', tapRule, args);
}

/**
 * Drops duplicates. `fn(value, index)` gives each item's key, and only the first item with each key is
 * yielded. Keys are compared as in a Set, and all of them stay in memory until the iterator has finished.
 *
 * @example
 * import { uniqueBy, toArray } from 'iterfuse/async';
 * await toArray(uniqueBy(['a', 'bc', 'd'], (word) => word.length)); // => ['a', 'bc']
 */
export function uniqueBy<T>(source: AsyncInput<T>, fn: AsyncCallback<T, unknown>): AsyncHelper<T>;
export function uniqueBy(source: any, ...args: any[]): any {
  return adaptAsync(source, 'uniqueBy', uniqueByRule, args);
}

/**
 * Yields a sliding window: each run of `size` consecutive items, as a new array. `size` must be an integer
 * from 1 to 2^32-1.
 *
 * A source with fewer than `size` items gives nothing. If `undersized` is `'allow-partial'`, it gives one
 * short window instead, unless it is empty.
 *
 * @example
 * import { windows, toArray } from 'iterfuse/async';
 * await toArray(windows([1, 2, 3], 2)); // => [[1, 2], [2, 3]]
 * await toArray(windows([1], 2, 'allow-partial')); // => [[1]]
 */
export function windows<T>(source: AsyncInput<T>, size: number, undersized?: Undersized): AsyncHelper<T[]>;
export function windows(source: any, ...args: any[]): any {
  return adaptAsync(source, 'windows', windowsRule, args);
}

/**
 * Returns the number of items.
 *
 * @example
 * import { count } from 'iterfuse/async';
 * await count('abc'); // => 3
 */
export function count(source: AsyncInput<unknown>): Promise<number>;
export function count(source: any, ...args: any[]): any {
  return consumeAsync(source, 'count', countRule, args);
}

/**
 * Counts the items by the key that `fn(value, index)` gives. It returns a new Map from each key to its
 * count, with the keys in the order in which they first appeared.
 *
 * @example
 * import { countBy } from 'iterfuse/async';
 * await countBy(['a', 'bc', 'd'], (word) => word.length); // => new Map([[1, 2], [2, 1]])
 */
export function countBy<T, K>(source: AsyncInput<T>, fn: AsyncCallback<T, K>): Promise<Map<K, number>>;
export function countBy(source: any, ...args: any[]): any {
  return consumeAsync(source, 'countBy', countByRule, args);
}

/**
 * Returns whether `fn(value, index)` is truthy for all items. It stops at the first item that fails, and
 * closes the source.
 *
 * @example
 * import { every } from 'iterfuse/async';
 * await every([1, 2, 3], (n) => n < 3); // => false
 */
export function every<T>(source: AsyncInput<T>, fn: AsyncCallback<T, unknown>): Promise<boolean>;
export function every(source: any, ...args: any[]): any {
  return consumeAsync(source, 'every', everyRule, args);
}

/**
 * Returns the first item for which `fn(value, index)` is truthy, and closes the source. If there is none,
 * it returns `undefined`. In TypeScript, a type guard narrows the result.
 *
 * @example
 * import { find } from 'iterfuse/async';
 * await find([1, 2, 3], (n) => n > 1); // => 2
 */
export function find<T, S extends T>(source: AsyncInput<T>, fn: Guard<T, S>): Promise<S | undefined>;
export function find<T>(source: AsyncInput<T>, fn: AsyncCallback<T, unknown>): Promise<T | undefined>;
export function find(source: any, ...args: any[]): any {
  return consumeAsync(source, 'find', findRule, args);
}

/**
 * Returns the first item and closes the source. If the source is empty, it returns `undefined`.
 *
 * @example
 * import { first } from 'iterfuse/async';
 * await first(new Set(['a', 'b'])); // => 'a'
 */
export function first<T>(source: AsyncInput<T>): Promise<T | undefined>;
export function first(source: any, ...args: any[]): any {
  return consumeAsync(source, 'first', firstRule, args);
}

/**
 * Calls `fn(value, index)` for each item.
 *
 * @example
 * import { forEach } from 'iterfuse/async';
 * const places = new Map();
 * await forEach('ab', (letter, index) => places.set(letter, index));
 * places; // => new Map([['a', 0], ['b', 1]])
 */
export function forEach<T>(source: AsyncInput<T>, fn: AsyncCallback<T, unknown>): Promise<void>;
export function forEach(source: any, ...args: any[]): any {
  return consumeAsync(source, 'forEach', forEachRule, args);
}

/**
 * Groups the items by the key that `fn(value, index)` gives. It returns a new Map from each key to an
 * array of its items, with the keys in the order in which they first appeared.
 *
 * @example
 * import { groupBy } from 'iterfuse/async';
 * await groupBy(['a', 'bc', 'd'], (word) => word.length); // => new Map([[1, ['a', 'd']], [2, ['bc']]])
 */
export function groupBy<T, K>(source: AsyncInput<T>, fn: AsyncCallback<T, K>): Promise<Map<K, T[]>>;
export function groupBy(source: any, ...args: any[]): any {
  return consumeAsync(source, 'groupBy', groupByRule, args);
}

/**
 * Returns whether `wanted` is among the items, compared as by `Array.prototype.includes`. It ignores the
 * first `skip` items. It stops at a match, and closes the source.
 *
 * @example
 * import { includes } from 'iterfuse/async';
 * await includes([1, NaN], NaN); // => true
 * await includes([1, 2], 1, 1); // => false
 */
export function includes<T>(source: AsyncInput<T>, wanted: NoInfer<T>, skip?: number): Promise<boolean>;
export function includes(source: any, ...args: any[]): any {
  return consumeAsync(source, 'includes', includesRule, args);
}

/**
 * Returns the items as one string, with `separator` between them, which is a comma by default. `null` and
 * `undefined` become empty strings.
 *
 * @example
 * import { join } from 'iterfuse/async';
 * await join(new Set([1, null, 3]), '-'); // => '1--3'
 */
export function join(source: AsyncInput<unknown>, separator?: string): Promise<string>;
export function join(source: any, ...args: any[]): any {
  return consumeAsync(source, 'join', joinRule, args);
}

/**
 * Returns an array of the `count` items for which `fn(value, index)` gives the greatest keys, with the
 * greatest first. Items with equal keys stay in their order. It keeps only `count` items in memory, so it
 * suits a large source. Keys are treated as in `maxBy`, so convert numeric strings with `Number`.
 *
 * @example
 * import { largestBy } from 'iterfuse/async';
 * await largestBy(['abc', 'd', 'e'], 2, (word) => word.length); // => ['abc', 'd']
 */
export function largestBy<T>(
  source: AsyncInput<T>,
  count: number,
  fn: AsyncCallback<T, unknown>,
): Promise<T[]>;
export function largestBy(source: any, ...args: any[]): any {
  return consumeAsync(source, 'largestBy', largestByRule, args);
}

/**
 * Reads all the items and returns the last one. If the source is empty, it returns `undefined`.
 *
 * @example
 * import { last } from 'iterfuse/async';
 * await last(new Set(['a', 'b'])); // => 'b'
 */
export function last<T>(source: AsyncInput<T>): Promise<T | undefined>;
export function last(source: any, ...args: any[]): any {
  return consumeAsync(source, 'last', lastRule, args);
}

/**
 * Returns the item for which `fn(value, index)` gives the greatest key, or `undefined` if there is none.
 * Of several such items, the first wins. Keys are compared with `<` and `>`. An item whose key is
 * `undefined`, `null`, `NaN` or an invalid Date is ignored.
 *
 * Strings compare as text, so convert numeric ones with `Number`.
 *
 * @example
 * import { maxBy } from 'iterfuse/async';
 * await maxBy(['a', 'bc', 'de'], (word) => word.length); // => 'bc'
 */
export function maxBy<T>(source: AsyncInput<T>, fn: AsyncCallback<T, unknown>): Promise<T | undefined>;
export function maxBy(source: any, ...args: any[]): any {
  return consumeAsync(source, 'maxBy', maxByRule, args);
}

/**
 * Returns the item for which `fn(value, index)` gives the smallest key, or `undefined` if there is none.
 * Of several such items, the first wins. Keys are compared with `<` and `>`. An item whose key is
 * `undefined`, `null`, `NaN` or an invalid Date is ignored.
 *
 * Strings compare as text, so convert numeric ones with `Number`.
 *
 * @example
 * import { minBy } from 'iterfuse/async';
 * await minBy(['abc', 'd', 'e'], (word) => word.length); // => 'd'
 */
export function minBy<T>(source: AsyncInput<T>, fn: AsyncCallback<T, unknown>): Promise<T | undefined>;
export function minBy(source: any, ...args: any[]): any {
  return consumeAsync(source, 'minBy', minByRule, args);
}

/**
 * Splits the items into two arrays: those for which `fn(value, index)` is truthy, and the others. Both
 * keep the source's order. In TypeScript, a type guard narrows both.
 *
 * @example
 * import { partition } from 'iterfuse/async';
 * await partition([1, 2, 3], (n) => n !== 2); // => [[1, 3], [2]]
 */
export function partition<T, S extends T>(
  source: AsyncInput<T>,
  fn: Guard<T, S>,
): Promise<[S[], Exclude<T, S>[]]>;
export function partition<T>(source: AsyncInput<T>, fn: AsyncCallback<T, unknown>): Promise<[T[], T[]]>;
export function partition(source: any, ...args: any[]): any {
  return consumeAsync(source, 'partition', partitionRule, args);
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
 * import { readInto } from 'iterfuse/async';
 * const numbers = [1, 2, 3].values();
 * const page = [0, 0];
 * await readInto(numbers, page); // => 2
 * await readInto(numbers, page); // => 1
 * page; // => [3, 2]
 */
export function readInto<T, O extends Out<unknown>>(
  iterator: AsyncInput<T>,
  out: Holding<O, T>,
): Promise<number>;
export function readInto(source: any, ...args: any[]): any {
  return readIntoAsync(source, args[0]);
}

/**
 * Combines the items into one value. For each item, `fn(total, value, index)` gives the new total. Without
 * `initial`, the first item is the first total, and an empty source is a `TypeError`.
 *
 * @example
 * import { reduce } from 'iterfuse/async';
 * await reduce([1, 2, 3], (sum, n) => sum + n, 0); // => 6
 */
export function reduce<T>(source: AsyncInput<T>, fn: AsyncReducer<T, T>): Promise<T>;
export function reduce<T, U>(source: AsyncInput<T>, fn: AsyncReducer<T, U>, initial: U): Promise<U>;
export function reduce(source: any, ...args: any[]): any {
  return consumeAsync(source, 'reduce', reduceRule, args);
}

/**
 * Returns an array of the `count` items for which `fn(value, index)` gives the smallest keys, with the
 * smallest first. Items with equal keys stay in their order. It keeps only `count` items in memory, so it
 * suits a large source. Keys are treated as in `minBy`, so convert numeric strings with `Number`.
 *
 * @example
 * import { smallestBy } from 'iterfuse/async';
 * await smallestBy(['abc', 'd', 'e'], 2, (word) => word.length); // => ['d', 'e']
 */
export function smallestBy<T>(
  source: AsyncInput<T>,
  count: number,
  fn: AsyncCallback<T, unknown>,
): Promise<T[]>;
export function smallestBy(source: any, ...args: any[]): any {
  return consumeAsync(source, 'smallestBy', smallestByRule, args);
}

/**
 * Returns whether `fn(value, index)` is truthy for any item. It stops at the first such item, and closes
 * the source.
 *
 * @example
 * import { some } from 'iterfuse/async';
 * await some([1, 2, 3], (n) => n > 2); // => true
 */
export function some<T>(source: AsyncInput<T>, fn: AsyncCallback<T, unknown>): Promise<boolean>;
export function some(source: any, ...args: any[]): any {
  return consumeAsync(source, 'some', someRule, args);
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
 * import { toArray } from 'iterfuse/async';
 * await toArray(new Set([1, 2])); // => [1, 2]
 * await toArray([1, 2, 3], new Float64Array(2)); // => new Float64Array([1, 2])
 * await toArray(['a', 'bc'], [9, 9, 9], (word) => word.length); // => [1, 2, 9]
 */
export function toArray<T>(source: AsyncInput<T>): Promise<T[]>;
export function toArray<T, U, This = undefined>(
  source: AsyncInput<T>,
  mapFn: AsyncBoundCallback<This, T, U>,
  thisArg?: This,
): Promise<U[]>;
export function toArray<T, U = T, This = undefined>(
  source: AsyncInput<T>,
  out: undefined,
  mapFn?: AsyncBoundCallback<This, T, U>,
  thisArg?: This,
): Promise<U[]>;
export function toArray<T, O extends Out<unknown>>(source: AsyncInput<T>, out: Holding<O, T>): Promise<O>;
export function toArray<T, O extends Out<unknown>, This = undefined>(
  source: AsyncInput<T>,
  out: O,
  mapFn: AsyncBoundCallback<This, T, O[number]>,
  thisArg?: This,
): Promise<O>;
export function toArray<T, U>(
  source: AsyncInput<T>,
  mapFn: AsyncCallback<T, U> | undefined,
): Promise<(T | U)[]>;
export function toArray<T, O extends Out<unknown>>(
  source: AsyncInput<T>,
  out: Holding<O, T> | undefined,
): Promise<O | T[]>;
export function toArray<T, O extends Out<unknown>, U extends O[number], This = undefined>(
  source: AsyncInput<T>,
  out: O | undefined,
  mapFn: AsyncBoundCallback<This, T, U>,
  thisArg?: This,
): Promise<O | U[]>;
export function toArray<T, O extends Out<unknown>, This = undefined>(
  source: AsyncInput<T>,
  out: Holding<O, T> | undefined,
  mapFn: AsyncBoundCallback<This, T, O[number]> | undefined,
  thisArg?: This,
): Promise<O | O[number][]>;
export function toArray(source: any, ...args: any[]): any {
  return consumeAsync(source, 'toArray', toArrayRule, args);
}
