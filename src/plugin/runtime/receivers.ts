// Run-time support for a generated loop that replaces iterator methods, as in `items.values().map(fn).toArray()`. The
// "receiver" is the iterator on which the first method is called, here `items.values()`. Wherever a native method might
// throw, these functions call the real method, so that the error has the engine's own message.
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

/**
 * Like `hasPlainValues`, for a typed array. In this case the generated code does call `values()`, because that call
 * must throw if the buffer is detached.
 */
export const hasTypedValues = (collection: unknown): boolean =>
  typeof ArrayBuffer === 'function' &&
  ArrayBuffer.isView(collection) &&
  isTypedValues((collection as Int8Array).values);

/**
 * Returns an iterator that reads `receiver`, and throws where the standard requires, for example if `next` returns a
 * non-object. A built-in iterator needs no such checks, so the generated code reads it directly.
 */
export const startReceiver = (receiver: object, name: string): object =>
  startRecord(createRecord(name, receiver));

const openAsPolyfill = /* @__PURE__ */ openerWith(standardFallback);

/** Has the real `flatMap` method iterate over `result`, so that any error comes from the engine. */
function flattenBy(flatMap: MethodCache, result: unknown): object {
  let reads = 0;
  const once = { next: () => ({ value: result, done: reads++ > 0 }) };
  return apply(flatMap.method!, once, [() => result]) as object;
}

/**
 * Returns an iterator over `result`, a value that `flatMap`'s callback returned. `method` is `result[Symbol.iterator]`,
 * already read.
 */
export function openResultOf(flatMap: MethodCache, result: unknown, method: unknown): object {
  if (flatMap.rank !== Rank.Native) return toIterator(openAsPolyfill(result, method));
  if (!isFunction(method)) return flattenBy(flatMap, result);
  const iterator = call(method, result);
  return isObject(iterator) && isBuiltIn(iterator)
    ? iterator
    : flattenBy(flatMap, { [iteratorKey]: () => iterator });
}

/**
 * Called when a chain has no items and ends in a `reduce` with no initial value. Runs the real method, so that it
 * throws its usual error.
 */
export const endEmpty = (consumer: MethodCache, args: readonly unknown[]): unknown =>
  apply(consumer.method!, emptyIterator, args);
