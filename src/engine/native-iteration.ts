// Checks that the engine's built-ins have not been replaced. The short cuts, such as reading an array by index, are
// safe only while that holds.
import { call, hasOwn, isFunction, iteratorKey } from './intrinsics.js';

/** Whether `fn` prints as the engine's own function called `name`. Most replacements print their source instead. */
export function isNative(fn: unknown, name: string): boolean {
  const text = String(fn);
  return text.indexOf(`function ${name}(`) === 0 && text.indexOf('[native code]') > 0;
}

/** Reads a property through a call, because a bundler can drop a call that is marked as pure, but not a bare read. */
const read = (owner: any, key: PropertyKey): unknown => owner[key];

const arrayValues = /* @__PURE__ */ read([], iteratorKey);

const hasNativeValues = /* @__PURE__ */ isNative(arrayValues, 'values');

/* c8 ignore next 7 -- the other branch is tested in another realm, and c8 cannot merge top-level branches */
/**
 * An iterator over an empty array. We make no iterator for an array that we read by index, so code that looks up `next`
 * or `return` uses this sample. All array iterators inherit the same methods.
 */
export const sampleArrayIterator = (
  hasNativeValues ? /* @__PURE__ */ call(arrayValues as () => unknown, []) : {}
) as Iterator<unknown>;

export const arrayNext = /* @__PURE__ */ read(sampleArrayIterator, 'next');

const hasNativeArrayIterator = hasNativeValues && /* @__PURE__ */ isNative(arrayNext, 'next');

/**
 * Whether `value` can be read by index instead of through an iterator. `method` is `value[Symbol.iterator]`. The answer
 * is no if someone has added `return` to array iterators: stopping early must then call `return` on `value`'s iterator,
 * at the position reached, and reading by index keeps no such iterator.
 */
export const isPlainArray = <T>(value: unknown, method: unknown): value is T[] =>
  method === arrayValues &&
  Array.isArray(value) &&
  hasNativeArrayIterator &&
  sampleArrayIterator.next === arrayNext &&
  !('return' in sampleArrayIterator);

/**
 * Whether all built-in collections are iterable. Testing typed arrays is enough: on an old engine, core-js makes the
 * other collections iterable, but not typed arrays.
 */
export const iteratesAllBuiltIns = (): boolean =>
  typeof Int8Array === 'function' && typeof iteratorKey === 'symbol' && !!Int8Array.prototype[iteratorKey];

export const nativeCall = /* @__PURE__ */ read(isFunction, 'call');

/** Whether `fn` inherits `call` straight from `Function.prototype`. If so, reading `fn.call` runs no getter on `fn`. */
export const inheritsCall = (fn: object): boolean =>
  Object.getPrototypeOf(fn) === Function.prototype && !hasOwn(fn, 'call');
