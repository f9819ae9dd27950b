import { hasOwn, isFunction, isObject } from '../engine/intrinsics.js';
import { bindCallback } from '../protocol/arguments.js';
import { mismatch, requireFunction } from '../protocol/errors.js';
import type { BoundCallback, Defined } from '../protocol/types.js';
import { filterMapRule } from '../adapters/filter-map.js';
import { mapNumericOr, type NumericOptions } from '../adapters/map-numeric.js';
import { mapRule } from '../adapters/map.js';
import { sliceRule } from '../adapters/slice.js';
import { requireInteger, requireIterator, type IteratorLike } from './arguments.js';
import { adaptForStdlib, type StdlibIterator } from './iterator.js';
import { readBetween, readThrough } from './reader.js';

/**
 * Replaces `@stdlib/iter/filter-map`: yields `fn(value, index)` unless it is `undefined`.
 *
 * @example
 * import { array2iterator, iterFilterMap } from 'iterfuse/stdlib';
 * [...iterFilterMap(array2iterator([1, 2, 3]), (n) => (n > 1 ? -n : undefined))]; // => [-2, -3]
 */
export function iterFilterMap<T, U, This = undefined>(
  iterator: IteratorLike<T>,
  fn: BoundCallback<This, T, U>,
  thisArg?: This,
): StdlibIterator<Defined<U>> {
  requireIterator('iterFilterMap', iterator);
  requireFunction('iterFilterMap', 'fn', fn);
  return adaptForStdlib('iterFilterMap', iterator, (source) =>
    readThrough(source, filterMapRule(fn, thisArg)),
  );
}

/**
 * Replaces `@stdlib/iter/map`: yields `fn(value, index)`.
 *
 * @example
 * import { array2iterator, iterMap } from 'iterfuse/stdlib';
 * [...iterMap(array2iterator([1, 2]), (n) => n * 10)]; // => [10, 20]
 */
export function iterMap<T, U, This = undefined>(
  iterator: IteratorLike<T>,
  fn: BoundCallback<This, T, U>,
  thisArg?: This,
): StdlibIterator<U> {
  requireIterator('iterMap', iterator);
  requireFunction('iterMap', 'fn', fn);
  return adaptForStdlib('iterMap', iterator, (source) =>
    readThrough(source, mapRule(bindCallback(fn, thisArg))),
  );
}

/**
 * Replaces `@stdlib/iter/head`: yields the first `n` items. `n` is at least 1.
 *
 * @example
 * import { array2iterator, iterHead } from 'iterfuse/stdlib';
 * [...iterHead(array2iterator([1, 2, 3]), 2)]; // => [1, 2]
 */
export function iterHead<T>(iterator: IteratorLike<T>, n: number): StdlibIterator<T> {
  requireIterator('iterHead', iterator);
  requireInteger('iterHead', n, 'n', 1);
  return adaptForStdlib('iterHead', iterator, (source) => readBetween(source, sliceRule(0, n)));
}

/**
 * Replaces `@stdlib/iter/slice`: yields the items from `begin` up to `end`, both non-negative.
 *
 * @example
 * import { array2iterator, iterSlice } from 'iterfuse/stdlib';
 * [...iterSlice(array2iterator([1, 2, 3, 4]), 1, 3)]; // => [2, 3]
 */
export function iterSlice<T>(iterator: IteratorLike<T>, begin?: number, end?: number): StdlibIterator<T> {
  requireIterator('iterSlice', iterator);
  if (arguments.length > 1) requireInteger('iterSlice', begin, 'begin', 0);
  if (arguments.length > 2) requireInteger('iterSlice', end, 'end', 0);
  return adaptForStdlib('iterSlice', iterator, (source) => readBetween(source, sliceRule(begin, end)));
}

function isPlainObject(value: unknown): boolean {
  if (!isObject(value) || isFunction(value)) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || (hasOwn(prototype, 'isPrototypeOf') && !hasOwn(value, 'constructor'));
}

/**
 * Replaces `@stdlib/math-iter-tools-map`: yields `fn(value)` for each number, and
 * `options.invalid`, by default `NaN`, for anything else.
 *
 * @example
 * import { array2iterator, iterMapNumeric } from 'iterfuse/stdlib';
 * [...iterMapNumeric(array2iterator([4, 'x']), Math.sqrt, { invalid: null })]; // => [2, null]
 */
export function iterMapNumeric<U, Invalid = number>(
  iterator: IteratorLike<unknown>,
  fn: (value: number) => U,
  options?: NumericOptions<Invalid>,
): StdlibIterator<U | NoInfer<Invalid>> {
  requireIterator('iterMapNumeric', iterator);
  requireFunction('iterMapNumeric', 'fn', fn);
  if (arguments.length > 2 && !isPlainObject(options)) {
    throw mismatch('iterMapNumeric', 'options', 'a plain object', options);
  }
  const invalid = (options && hasOwn(options, 'invalid') ? options.invalid : NaN) as Invalid;
  return adaptForStdlib('iterMapNumeric', iterator, (source) =>
    readThrough(source, mapNumericOr(fn, invalid)),
  );
}
