// Short cut: a typed array is read by index.
import { call, iteratorKey } from '../../engine/intrinsics.js';
import { arrayNext, isNative, isPlainArray } from '../../engine/native-iteration.js';

function findTypedValues(): unknown {
  const values: unknown = typeof Int8Array === 'function' && Int8Array.prototype[iteratorKey];
  // Some old engines give typed arrays the array's own method, which any array-like can borrow.
  return values !== [][iteratorKey] && isNative(values, 'values') ? values : {};
}

const typedValues = /* @__PURE__ */ findTypedValues();

/** Whether `method` makes an iterator over a typed array, and nobody can tell if that is never stepped. */
export const isTypedValues = (method: unknown): boolean =>
  method === typedValues && isPlainArray([], [][iteratorKey]);

/** Where the items have run out. That iterator throws if the buffer is detached, or has shrunk from under the array. */
export const endTyped = (iterator: object): unknown => call(arrayNext as () => unknown, iterator);
