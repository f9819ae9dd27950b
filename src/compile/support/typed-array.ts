// Short cut: a typed array is read by index.
import { call, iteratorKey } from '../../engine/intrinsics.js';
import { arrayNext, isNative, isPlainArray } from '../../engine/native-iteration.js';

function findTypedValues(): unknown {
  const values: unknown = typeof Int8Array === 'function' && Int8Array.prototype[iteratorKey];
  // On some old engines, typed arrays share the iterator method of arrays. That method works on any array-like, so it
  // would not prove that a source is a typed array.
  return values !== [][iteratorKey] && isNative(values, 'values') ? values : {};
}

const typedValues = /* @__PURE__ */ findTypedValues();

/**
 * Whether `method` is the built-in iterator method of typed arrays, and reading by index would bypass no user code.
 * Typed arrays share their iterator prototype with arrays, so testing `[]` shows whether anyone has patched that
 * prototype.
 */
export const isTypedValues = (method: unknown): boolean =>
  method === typedValues && isPlainArray([], [][iteratorKey]);

/**
 * The loop calls this after reading a typed array by index, and passes a fresh iterator over that array. Calling `next`
 * makes the engine throw its own error if the buffer was detached, or has shrunk so that the array is out of bounds.
 */
export const endTyped = (iterator: object): unknown => call(arrayNext as () => unknown, iterator);
