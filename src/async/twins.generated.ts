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
 * Yields arrays of `size` consecutive items. The last may be shorter.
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
 * Skips the first `limit` items and yields the rest.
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
 * Skips items while `fn(value, index)` is truthy, then yields the rest without calling `fn`.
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
 * Yields the items for which `fn(value, index)` is truthy. A type guard narrows them.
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
 * Filters and maps in one pass: yields `fn(value, index)` unless it is `undefined`.
 * `null`, `0`, `''`, `false` and `NaN` are kept. `index` counts source items.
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
 * Yields the items of each iterable or iterator that `fn(value, index)` returns.
 * As in the standard, returning a string is a `TypeError`.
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
 * Yields `fn(value, index)` for each item.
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
 * Yields `fn(value)` for each number, and `options.invalid`, by default `NaN`, for anything else.
 * `fn` gets one argument, so functions such as `Math.max` are safe to pass.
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
 * Yields what `reduce` would hold after each item, folding with `fn(accumulator, value, index)`.
 * Without `initial` it starts from the first item. An empty source gives nothing.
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
 * Yields the same items as `Array.prototype.slice`. Reaching `end` closes the source on the
 * following read. A negative bound buffers up to that many items, and a negative `begin` yields
 * nothing until the source has ended: on an endless source, never.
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
 * Yields the first `limit` items, and closes the source on the read after them.
 * To take some items and keep the source open, use `readInto`.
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
 * Yields items while `fn(value, index)` is truthy. The first other item is dropped, and the
 * source closed. A type guard narrows the items.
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
 * Calls `fn(value, index)` for each item as it passes, and yields the item.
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
 * Yields the first item with each key `fn(value, index)`. Keys compare as in a Set, and all are
 * kept until it finishes.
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
 * Yields each run of `size` consecutive items, as a new array. A source shorter than `size`
 * gives nothing, or one short window with `'allow-partial'`.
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
 * How many items there are.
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
 * A new Map from each key `fn(value, index)` to the number of its items, in order of first sight.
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
 * Whether `fn(value, index)` is truthy for all items. The first that fails closes the source.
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
 * The first item for which `fn(value, index)` is truthy, or `undefined`. Finding one closes the
 * source. A type guard narrows it.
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
 * The first item, or `undefined`. It reads one item and closes the source.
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
 * A new Map from each key `fn(value, index)` to its items, in order of first sight.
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
 * Whether `wanted` is among the items after the first `skip`, compared as by
 * `Array.prototype.includes`. A match closes the source.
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
 * The items as one string, with `separator`, by default a comma, between them.
 * `null` and `undefined` become empty strings.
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
 * Up to `count` items with the greatest keys `fn(value, index)`, the greatest first. Equal keys stay in
 * source order, and keys that are `undefined`, `null` or `NaN` are passed over. It keeps only `count` items.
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
 * The last item, or `undefined`.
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
 * The first item with the greatest key `fn(value, index)`, by `>`, or `undefined` if there is none.
 * Keys that are `undefined`, `null` or `NaN` are passed over.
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
 * The first item with the least key `fn(value, index)`, by `<`, or `undefined` if there is none.
 * Keys that are `undefined`, `null` or `NaN` are passed over.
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
 * Two arrays: the items for which `fn(value, index)` is truthy, and the others, each in order.
 * A type guard narrows both.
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
 * Fills `out` from index 0, returns how many items it wrote, and leaves the source open: the way
 * to page through an iterator with one buffer. An object with a `next` method is stepped
 * directly. An array-like, or any other iterable, starts afresh on each call.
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
 * Folds the items with `fn(accumulator, value, index)`. Without `initial` it starts from the
 * first item, and an empty source is a `TypeError`.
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
 * Up to `count` items with the least keys `fn(value, index)`, the least first. Equal keys stay in
 * source order, and keys that are `undefined`, `null` or `NaN` are passed over. It keeps only `count` items.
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
 * Whether `fn(value, index)` is truthy for any item. The first such item closes the source.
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
 * Collects the items into a new array, or into `out`, which it returns.
 *
 * It writes `out` from index 0 until it is full or the source ends. It never grows `out`, so
 * `toArray(source, [])` fills nothing, and it leaves the unwritten tail alone. A full `out`
 * closes the source; `readInto` leaves it open. `mapFn(value, index)` converts each item.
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
