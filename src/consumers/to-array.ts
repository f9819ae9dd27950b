import { isFunction, type UnknownFunction } from '../engine/intrinsics.js';
import { bindCallback } from '../protocol/arguments.js';
import { requireFunction } from '../protocol/errors.js';
import type { ConsumerRule } from '../protocol/rule.js';
import { consume } from '../protocol/start.js';
import type { BoundCallback, Callback, Holding, Out, Source } from '../protocol/types.js';
import { fillRule } from './internal/fill.js';

/** https://tc39.es/ecma262/#sec-iterator.prototype.toarray */
export function collectRule<T>(fn?: Callback<T, unknown>): ConsumerRule<T, unknown[]> {
  const items: unknown[] = [];
  return { fn, into: items, result: () => items };
}

export function toArrayRule(
  out?: unknown,
  mapFn?: unknown,
  thisArg?: unknown,
): ConsumerRule<unknown, unknown> {
  if (isFunction(out)) return toArrayRule(undefined, out, mapFn);
  if (mapFn !== undefined) requireFunction('toArray', 'mapFn', mapFn);
  const fn = (mapFn as undefined) && bindCallback(mapFn as UnknownFunction, thisArg);
  return out === undefined ? collectRule(fn) : fillRule('toArray', out as Out<unknown>, fn, false, () => out);
}

/**
 * Collects the items into a new array, or into `out`, which it returns.
 *
 * It writes `out` from index 0 until it is full or the source ends. It never grows `out`, so
 * `toArray(source, [])` fills nothing, and it leaves the unwritten tail alone. A full `out`
 * closes the source; `readInto` leaves it open. `mapFn(value, index)` converts each item.
 *
 * @example
 * import { toArray } from 'iterfuse';
 * toArray(new Set([1, 2])); // => [1, 2]
 * toArray([1, 2, 3], new Float64Array(2)); // => new Float64Array([1, 2])
 * toArray(['a', 'bc'], [9, 9, 9], (word) => word.length); // => [1, 2, 9]
 */
export function toArray<T>(source: Source<T>): T[];
export function toArray<T, U, This = undefined>(
  source: Source<T>,
  mapFn: BoundCallback<This, T, U>,
  thisArg?: This,
): U[];
export function toArray<T, U = T, This = undefined>(
  source: Source<T>,
  out: undefined,
  mapFn?: BoundCallback<This, T, U>,
  thisArg?: This,
): U[];
export function toArray<T, O extends Out<unknown>>(source: Source<T>, out: Holding<O, T>): O;
export function toArray<T, O extends Out<unknown>, This = undefined>(
  source: Source<T>,
  out: O,
  mapFn: BoundCallback<This, T, O[number]>,
  thisArg?: This,
): O;
export function toArray<T, U>(source: Source<T>, mapFn: Callback<T, U> | undefined): (T | U)[];
// A type error quotes the last signature that takes two arguments, so that is this one.
export function toArray<T, O extends Out<unknown>>(
  source: Source<T>,
  out: Holding<O, T> | undefined,
): O | T[];
export function toArray<T, O extends Out<unknown>, U extends O[number], This = undefined>(
  source: Source<T>,
  out: O | undefined,
  mapFn: BoundCallback<This, T, U>,
  thisArg?: This,
): O | U[];
export function toArray<T, O extends Out<unknown>, This = undefined>(
  source: Source<T>,
  out: Holding<O, T> | undefined,
  mapFn: BoundCallback<This, T, O[number]> | undefined,
  thisArg?: This,
): O | O[number][];
export function toArray(source: Source<unknown>, out?: unknown, mapFn?: unknown, thisArg?: unknown): unknown {
  return consume(source, 'toArray', toArrayRule, [out, mapFn, thisArg]);
}
