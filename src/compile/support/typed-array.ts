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

/** Whether `method` is the typed arrays' own iterator method, and no user code could tell if we read by index. */
export const isTypedValues = (method: unknown): boolean =>
  method === typedValues && isPlainArray([], [][iteratorKey]);

/**
 * Calls `next` once on a typed array's unused iterator, after the items have run out. The engine then throws its own
 * error if the buffer was detached, or has shrunk so that the array is out of bounds.
 */
export const endTyped = (iterator: object): unknown => call(arrayNext as () => unknown, iterator);
