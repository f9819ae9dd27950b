import { iteratorKey } from './intrinsics.js';
import { hasRealSymbols } from './slot.js';

/** `fn` if it is the engine's own, else NaN, which equals nothing. It may have been replaced before we loaded. */
export function ifNative(fn: unknown, name = 'next'): unknown {
  return RegExp(`^function ${name}\\(\\) \\{\\s*\\[nat`).test(fn as string) ? fn : NaN;
}

export const nativeArrayValues = ifNative([][iteratorKey], 'values');

/** Inherits what every array iterator does, so it stands in for one that is never stepped. */
export const sampleArrayIterator = (nativeArrayValues ? [][iteratorKey]() : {}) as Iterator<unknown>;

const nativeArrayNext = ifNative(sampleArrayIterator.next);

/** Missing on old engines, even after core-js has made their arrays iterable. */
export const nativeMapNext: unknown =
  hasRealSymbols && typeof Map === 'function' && Map.prototype.keys && ifNative(new Map().keys().next);

/** A `return` method would get to see the iterator, which reading by index does not move. */
export function isUntouchedArrayIterator(iterator: object, next: unknown): boolean {
  return next === nativeArrayNext && !('return' in iterator);
}

/** Whether `value`, whose iterator method is `method`, can be read by index without even making its iterator. */
export function isPlainArray<T>(value: unknown, method: unknown): value is T[] {
  return (
    method === nativeArrayValues &&
    Array.isArray(value) &&
    isUntouchedArrayIterator(sampleArrayIterator, sampleArrayIterator.next)
  );
}
