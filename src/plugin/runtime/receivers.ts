// Opens the sources of a loop that replaces iterator methods, as in `items.values().map(fn)`. The receiver is the
// iterator on which the first method is called. Wherever a native method might throw, the real method is called, so
// that the error has the engine's own message.
import { openerWith } from '../../adapters/flat-map.js';
import { isBuiltIn } from '../../compile/support/built-in.js';
import { startRecord, toIterator } from '../../compile/support/cursor.js';
import { isTypedValues } from '../../compile/support/typed-array.js';
import { apply, call, isFunction, iteratorKey, isObject } from '../../engine/intrinsics.js';
import { isPlainArray } from '../../engine/native-iteration.js';
import { standardFallback } from '../../protocol/fallbacks.js';
import { createRecord } from '../../protocol/record.js';
import { emptyIterator, Rank, type MethodCache } from './methods.js';

/** Whether `collection` is a plain array, which the loop can read by index without calling `values()`. */
export const hasPlainValues = (collection: unknown): boolean =>
  Array.isArray(collection) && isPlainArray(collection, collection.values);

/** Like `hasPlainValues`, for a typed array. `values()` is still called, because it throws for a detached buffer. */
export const hasTypedValues = (collection: unknown): boolean =>
  typeof ArrayBuffer === 'function' &&
  ArrayBuffer.isView(collection) &&
  isTypedValues((collection as Int8Array).values);

/** Returns the iterator that the loop reads for a receiver that is not a built-in iterator. */
export const startReceiver = (receiver: object, name: string): object =>
  startRecord(createRecord(name, receiver));

const openAsPolyfill = /* @__PURE__ */ openerWith(standardFallback);

function flattenBy(flatMap: MethodCache, result: unknown): object {
  let reads = 0;
  const once = { next: () => ({ value: result, done: reads++ > 0 }) };
  return apply(flatMap.method!, once, [() => result]) as object;
}

/** Opens and starts a result of `flatMap`, whose iterator method is `method`. */
export function openResultOf(flatMap: MethodCache, result: unknown, method: unknown): object {
  if (flatMap.rank !== Rank.Native) return toIterator(openAsPolyfill(result, method));
  if (!isFunction(method)) return flattenBy(flatMap, result);
  const iterator = call(method, result);
  return isObject(iterator) && isBuiltIn(iterator)
    ? iterator
    : flattenBy(flatMap, { [iteratorKey]: () => iterator });
}

/**
 * Calls the real method on an empty iterator, so that a consumer such as `reduce` throws its own error for no items.
 */
export const endEmpty = (consumer: MethodCache, args: readonly unknown[]): unknown =>
  apply(consumer.method!, emptyIterator, args);
