import { isFunction, isLength, isObject } from '../engine/intrinsics.js';
import { MAX_SAFE_INTEGER } from '../protocol/arguments.js';
import { mismatch } from '../protocol/errors.js';
import type { LooseIterator } from '../protocol/types.js';

/** Anything with a `next` method. */
export type IteratorLike<T> = { next(): IteratorResult<T, unknown> } | LooseIterator<NoInfer<T>>;

/** An array-like, or an array that is read and written through `get` and `set`. */
export type Collection<T> = ArrayLike<T> | AccessorArray<T>;

export type AccessorArray<T> = {
  readonly length: number;
  get(index: number): T | undefined | void;
  set(value: T, index: number): unknown;
};

export function requireIterator(name: string, value: unknown, subject = 'iterator'): void {
  if (!isObject(value) || !isFunction(value.next))
    throw mismatch(name, subject, 'an object with a next method', value);
}

export function requireInteger(name: string, value: unknown, subject: string, least: number): void {
  if (!isLength(value) || value < least)
    throw mismatch(name, subject, `an integer of at least ${least}`, value);
}

export function isCollection(value: unknown): value is ArrayLike<unknown> {
  return isObject(value) && !isFunction(value) && isLength(value.length) && value.length <= MAX_SAFE_INTEGER;
}

export function hasAccessors<T>(collection: Collection<T>): collection is AccessorArray<T> {
  const { get, set } = collection as AccessorArray<T>;
  return isFunction(get) && isFunction(set);
}
