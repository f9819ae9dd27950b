import { apply, type AnyFunction, type UnknownFunction } from '../engine/intrinsics.js';
import { bindCallback } from '../protocol/arguments.js';
import { mismatch, requireFunction } from '../protocol/errors.js';
import { createHelper } from '../protocol/helper.js';
import { start } from '../protocol/start.js';
import type { BoundCallback, Callback } from '../protocol/types.js';
import { takeRule } from '../adapters/take.js';
import { forEach } from '../consumers/for-each.js';
import { runToArray } from '../consumers/to-array.js';
import {
  hasAccessors,
  isCollection,
  requireIterator,
  type AccessorArray,
  type Collection,
  type IteratorLike,
} from './arguments.js';
import { createStdlibIterator, createUnclosableRecord, type StdlibIterator } from './iterator.js';

function toConverter(mapFn: UnknownFunction, thisArg?: unknown): Callback<unknown, unknown> {
  requireFunction('iterator2array', 'mapFn', mapFn);
  return bindCallback(mapFn, thisArg);
}

/**
 * Replaces `@stdlib/array-from-iterator`: collects the items into a new array, or fills `out`,
 * through its `set` method if it has `get` and `set`.
 *
 * @example
 * import { array2iterator, iterator2array } from 'iterfuse/stdlib';
 * iterator2array(array2iterator([1, 2, 3]), new Uint8Array(2)); // => new Uint8Array([1, 2])
 */
export function iterator2array<T>(iterator: IteratorLike<T>): T[];
export function iterator2array<T, U, This = undefined>(
  iterator: IteratorLike<T>,
  mapFn: BoundCallback<This, T, U>,
  thisArg?: This,
): U[];
export function iterator2array<T, O extends Collection<unknown>, This = undefined>(
  iterator: IteratorLike<T>,
  out: O,
  mapFn?: BoundCallback<This, T, unknown>,
  thisArg?: This,
): O;
export function iterator2array(iterator: IteratorLike<unknown>, ...args: unknown[]): unknown {
  const out = args.length > 0 && isCollection(args[0]) ? (args.shift() as Collection<unknown>) : undefined;
  const convert = args.length > 0 ? apply(toConverter, undefined, args) : undefined;
  requireIterator('iterator2array', iterator);
  const source = createUnclosableRecord('iterator2array', iterator);
  if (!out || !hasAccessors(out)) return runToArray(source, out, convert);
  forEach(createHelper(start(source, takeRule, [out.length])), (value, index) =>
    out.set(convert ? convert(value, index) : value, index),
  );
  return out;
}

/**
 * Replaces `@stdlib/array-to-iterator`: yields the elements of an array-like, through its `get`
 * method if it has `get` and `set`, or `mapFn(value, index, collection)` of each.
 *
 * @example
 * import { array2iterator } from 'iterfuse/stdlib';
 * [...array2iterator({ length: 2, 0: 'a', 1: 'b' })]; // => ['a', 'b']
 */
export function array2iterator<T>(collection: ArrayLike<T>): StdlibIterator<T>;
export function array2iterator<T>(collection: AccessorArray<T>): StdlibIterator<T>;
export function array2iterator<T, U, C, This = undefined>(
  collection: C & ArrayLike<T>,
  mapFn: (this: This, value: T, index: number, collection: C) => U,
  thisArg?: This,
): StdlibIterator<U>;
export function array2iterator<T, U, C, This = undefined>(
  collection: C & AccessorArray<T>,
  mapFn: (this: This, value: T, index: number, collection: C) => U,
  thisArg?: This,
): StdlibIterator<U>;
export function array2iterator(
  collection: Collection<unknown>,
  mapFn?: AnyFunction,
  thisArg?: unknown,
): StdlibIterator<unknown> {
  if (!isCollection(collection))
    throw mismatch('array2iterator', 'collection', 'an array-like object', collection);
  if (arguments.length > 1) requireFunction('array2iterator', 'mapFn', mapFn);
  const usesAccessors = hasAccessors(collection);
  function restart(): StdlibIterator<unknown> {
    let index = -1;
    return createStdlibIterator(() => {
      if (++index >= collection.length) return { done: true };
      const value = usesAccessors
        ? (collection as AccessorArray<unknown>).get(index)
        : (collection as ArrayLike<unknown>)[index];
      return { value: mapFn ? apply(mapFn, thisArg, [value, index, collection]) : value, done: false };
    }, restart);
  }
  return restart();
}
