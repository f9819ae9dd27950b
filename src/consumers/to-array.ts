import { bindCallback, requireCallback } from '../protocol/arguments.js';
import { iteratorClose } from '../protocol/close.js';
import { isFunction } from '../engine/intrinsics.js';
import { openSource } from '../protocol/open.js';
import type { IteratorRecord } from '../protocol/record.js';
import { getIteratorDirect } from '../protocol/step.js';
import type { BoundCallback, Holding, Out, Source, UnknownFunction } from '../protocol/types.js';
import { fill, requireCapacity } from './internal/fill.js';

/** https://tc39.es/ecma262/#sec-iterator.prototype.toarray */
export function collectAlgorithm<T>(source: IteratorRecord<T>): T[] {
  const cursor = getIteratorDirect(source);
  const items: T[] = [];
  for (;;) {
    const value = cursor.step();
    if (value === undefined && cursor.done) return items;
    items[items.length] = value;
  }
}

export function toArrayAlgorithm(
  source: IteratorRecord,
  out?: unknown,
  mapFn?: unknown,
  thisArg?: unknown,
): unknown {
  if (isFunction(out)) return toArrayAlgorithm(source, undefined, out, mapFn);
  if (out === undefined && mapFn === undefined) return collectAlgorithm(source);
  const capacity = out === undefined ? Infinity : requireCapacity(source, out);
  if (mapFn !== undefined) {
    requireCallback(source, mapFn, 'mapFn');
    mapFn = bindCallback(mapFn as UnknownFunction, thisArg);
  }
  out ||= [];
  if (fill(source, out as Out<unknown>, capacity, mapFn as UnknownFunction) === capacity)
    iteratorClose(source);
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
export function toArray(source: Source<unknown>, out?: unknown, mapFn?: unknown, thisArg?: unknown): unknown {
  return toArrayAlgorithm(openSource(source, 'toArray'), out, mapFn, thisArg);
}
