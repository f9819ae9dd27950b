import { isFunction } from '../engine/intrinsics.js';
import { bindCallback, readCapacity } from '../protocol/arguments.js';
import { iteratorClose, runOrClose } from '../protocol/close.js';
import { requireFunction } from '../protocol/errors.js';
import { openSource } from '../protocol/open.js';
import type { IteratorRecord } from '../protocol/record.js';
import { getIteratorDirect } from '../protocol/step.js';
import type { BoundCallback, Callback, Holding, Out, Source, UnknownFunction } from '../protocol/types.js';
import { fill } from './internal/fill.js';

/** https://tc39.es/ecma262/#sec-iterator.prototype.toarray */
export function collectAlgorithm<T>(source: IteratorRecord<T>): T[] {
  const cursor = getIteratorDirect(source);
  const items: T[] = [];
  for (;;) {
    const value = cursor.step(items);
    if (value === undefined && cursor.done) return items;
    items[items.length] = value;
  }
}

/** Where the items go, and how many fit. */
export interface Destination {
  readonly out: Out<unknown>;
  readonly capacity: number;
  readonly mapFn: Callback<unknown, unknown> | undefined;
}

/** Sorts out and checks the arguments of `toArray`. */
export function toDestination(out?: unknown, mapFn?: unknown, thisArg?: unknown): Destination {
  if (isFunction(out)) return toDestination(undefined, out, mapFn);
  const capacity = out === undefined ? Infinity : readCapacity('toArray', out);
  if (mapFn !== undefined) requireFunction('toArray', 'mapFn', mapFn);
  return {
    out: (out || []) as Out<unknown>,
    capacity,
    mapFn: (mapFn as undefined) && bindCallback(mapFn as UnknownFunction, thisArg),
  };
}

export function toArrayAlgorithm(source: IteratorRecord, a?: unknown, b?: unknown, c?: unknown): unknown {
  if (a === undefined && b === undefined) return collectAlgorithm(source);
  const { out, capacity, mapFn } = runOrClose(source, () => toDestination(a, b, c));
  if (fill(source, out, capacity, mapFn) === capacity) iteratorClose(source);
  return out;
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
export function toArray<T, U>(source: Source<T>, mapFn: Callback<T, U> | undefined): (T | U)[];
export function toArray<T, O extends Out<unknown>, This = undefined>(
  source: Source<T>,
  out: Holding<O, T> | undefined,
  mapFn: BoundCallback<This, T, O[number]> | undefined,
  thisArg?: This,
): O | O[number][];
export function toArray(source: Source<unknown>, out?: unknown, mapFn?: unknown, thisArg?: unknown): unknown {
  return toArrayAlgorithm(openSource(source, 'toArray'), out, mapFn, thisArg);
}
