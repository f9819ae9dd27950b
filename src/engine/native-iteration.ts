// What the short cuts may rely on.
import { call, hasOwn, isFunction, iteratorKey } from './intrinsics.js';

/** Whether `fn` is the engine's function of that name, and not a replacement from before we loaded. */
export function isNative(fn: unknown, name: string): boolean {
  const text = String(fn);
  return text.indexOf(`function ${name}(`) === 0 && text.indexOf('[native code]') > 0;
}

/** A bundler can drop a marked call, but not the read of a property. */
const read = (owner: any, key: PropertyKey): unknown => owner[key];

const arrayValues = /* @__PURE__ */ read([], iteratorKey);

const hasNativeValues = /* @__PURE__ */ isNative(arrayValues, 'values');

/* c8 ignore next 4 -- as in intrinsics.ts */
/** Inherits what every array iterator does, so it stands in for one that is never stepped. */
export const sampleArrayIterator = (
  hasNativeValues ? /* @__PURE__ */ call(arrayValues as () => unknown, []) : {}
) as Iterator<unknown>;

export const arrayNext = /* @__PURE__ */ read(sampleArrayIterator, 'next');

const hasNativeArrayIterator = hasNativeValues && /* @__PURE__ */ isNative(arrayNext, 'next');

/**
 * Whether `value`, with the iterator method `method`, can be read by index with no iterator made. A `return`
 * method would get to see the iterator, which reading by index does not move.
 */
export const isPlainArray = <T>(value: unknown, method: unknown): value is T[] =>
  method === arrayValues &&
  Array.isArray(value) &&
  hasNativeArrayIterator &&
  sampleArrayIterator.next === arrayNext &&
  !('return' in sampleArrayIterator);

/** Typed arrays are the last to get an iterator: core-js gives an old engine's none. */
export const iteratesAllBuiltIns = (): boolean =>
  typeof Int8Array === 'function' && typeof iteratorKey === 'symbol' && !!Int8Array.prototype[iteratorKey];

export const nativeCall = /* @__PURE__ */ read(isFunction, 'call');

/** Whether reading `fn.call` runs no getter of its own. */
export const inheritsCall = (fn: object): boolean =>
  Object.getPrototypeOf(fn) === Function.prototype && !hasOwn(fn, 'call');
