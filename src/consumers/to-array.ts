import { isFunction, type UnknownFunction } from '../engine/intrinsics.js';
import { isStrict, writeOrThrow } from '../engine/strictness.js';
import { bindCallback, readCapacity } from '../protocol/arguments.js';
import { closeOnError, iteratorClose } from '../protocol/close.js';
import { requireFunction } from '../protocol/errors.js';
import { getIteratorDirect, openSource } from '../protocol/open.js';
import type { IteratorRecord } from '../protocol/record.js';
import { itemsOf } from '../protocol/resume.js';
import { DONE, type ConsumerRule } from '../protocol/rule.js';
import { start } from '../protocol/start.js';
import { Status, type HelperState } from '../protocol/state.js';
import type { BoundCallback, Callback, Holding, Out, Source } from '../protocol/types.js';

export function toArrayRule(
  out?: unknown,
  mapFn?: unknown,
  thisArg?: unknown,
): ConsumerRule<unknown, unknown> {
  if (isFunction(out)) return toArrayRule(undefined, out, mapFn);
  const end = out === undefined ? Infinity : readCapacity('toArray', out);
  if (mapFn !== undefined) requireFunction('toArray', 'mapFn', mapFn);
  const fn = (mapFn as undefined) && bindCallback(mapFn as UnknownFunction, thisArg);
  const into = (out || []) as Out<unknown>;
  return { end, fn, into, result: () => into };
}

/**
 * The loop of `toArray` and `readInto`, which writes the items to the buffer `rule.into`. `state` pairs the open source
 * with `rule`, the settings made from the call's arguments (see `toArrayRule`).
 */
export function runInto<R>(state: HelperState): R {
  'use strict';
  const { source, rule } = state;
  const { end, fn, into } = rule;
  const items = itemsOf(source);
  let count = 0;
  for (; count < end; count++) {
    const value = items.step(items);
    if (value === undefined && items.status === Status.Finished) return rule.result!(DONE, count);
    try {
      const item = fn === undefined ? value : fn(value, count);
      if (isStrict) into![count] = item;
      else writeOrThrow(into!, count, item);
    } catch (error) {
      throw closeOnError(source, error);
    }
  }
  if (!rule.resumes) iteratorClose(source);
  return rule.result!(DONE, count);
}

/**
 * https://tc39.es/ecma262/#sec-iterator.prototype.toarray
 * `items.step` normally returns one item per call. For speed, it is given the result array, `all`: if the source is one
 * of our helpers, `step` may push items straight into that array.
 */
export function collect(source: IteratorRecord): unknown[] {
  const items = itemsOf(getIteratorDirect(source));
  const all: unknown[] = [];
  for (;;) {
    const value = items.step(items, all);
    if (value === undefined && items.status === Status.Finished) return all;
    all[all.length] = value;
  }
}

export function runToArray(
  source: IteratorRecord,
  out?: unknown,
  mapFn?: unknown,
  thisArg?: unknown,
): unknown {
  if (out === undefined && mapFn === undefined) return collect(source);
  return runInto(start(source, toArrayRule, [out, mapFn, thisArg]));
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
// When no overload matches a two-argument call, TypeScript's error quotes the last overload that accepts two arguments.
// That should be the next overload, so add no two-argument overload after it.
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
  return runToArray(openSource(source, 'toArray'), out, mapFn, thisArg);
}
