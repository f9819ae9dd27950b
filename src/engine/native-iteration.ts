import { hasRealSymbols, iteratorKey } from './intrinsics.js';

/** `fn`, unless it was replaced before we loaded: then NaN, which equals nothing. */
export function ifNative(fn: unknown): unknown {
  return /^function (values|next|push)\(\) \{\s*\[nat/.test(fn as string) ? fn : NaN;
}

export const nativeArrayValues = ifNative([][iteratorKey]);

/* c8 ignore next 2 -- as in intrinsics.ts */
/** Inherits what every array iterator does, so it stands in for one that is never stepped. */
export const sampleArrayIterator = (nativeArrayValues ? [][iteratorKey]() : {}) as Iterator<unknown>;

export const nativeArrayNext = ifNative(sampleArrayIterator.next);

/** Missing on old engines, even after core-js has made their arrays iterable. */
export const nativeMapNext: unknown =
  hasRealSymbols && typeof Map === 'function' && ifNative(new Map().keys().next);

export const nativeSetNext: unknown = nativeMapNext && ifNative(new Set().keys().next);

/** NaN where there is none. Its iterators are array iterators. */
export const nativeTypedArrayValues = ifNative(nativeArrayValues && new Int8Array(0)[iteratorKey]);

/** A `return` method would get to see the iterator, which reading by index does not move. */
export const isUntouchedArrayIterator = (iterator: object, next: unknown): boolean =>
  next === nativeArrayNext && !('return' in iterator);

/** Whether `value`, with the iterator method `method`, can be read by index with no iterator made. */
export const isPlainArray = <T>(value: unknown, method: unknown): value is T[] =>
  method === nativeArrayValues &&
  Array.isArray(value) &&
  sampleArrayIterator.next === nativeArrayNext &&
  !('return' in sampleArrayIterator);
