// How a loop that stands in for installed methods gets at its sources. What may fail in the engine's words is left to the engine.
import { openerWith } from '../../adapters/flat-map.js';
import { isBuiltIn } from '../../compile/support/built-in.js';
import { startRecord, toIterator } from '../../compile/support/cursor.js';
import { isTypedValues } from '../../compile/support/typed-array.js';
import { apply, call, isFunction, iteratorKey, isObject } from '../../engine/intrinsics.js';
import { isPlainArray } from '../../engine/native-iteration.js';
import { standardFallback } from '../../protocol/fallbacks.js';
import { createRecord } from '../../protocol/record.js';
import { emptyIterator, Rank, type Known } from './methods.js';

/** Whether `collection.values()` would give an iterator that nobody needs, as the array can be read in place. */
export const hasPlainValues = (collection: unknown): boolean =>
  Array.isArray(collection) && isPlainArray(collection, collection.values);

/** The same for a typed array. Its iterator is made all the same, since that refuses a detached buffer. */
export const hasTypedValues = (collection: unknown): boolean =>
  typeof ArrayBuffer === 'function' &&
  ArrayBuffer.isView(collection) &&
  isTypedValues((collection as Int8Array).values);

/** For one that is not built in. */
export const startReceiver = (receiver: object, name: string): object =>
  startRecord(createRecord(name, receiver));

const openOurs = /* @__PURE__ */ openerWith(standardFallback);

function flattenBy(flatMap: Known, result: unknown): object {
  let reads = 0;
  const once = { next: () => ({ value: result, done: reads++ > 0 }) };
  return apply(flatMap.method!, once, [() => result]) as object;
}

/** Opens and starts a result of `flatMap`, whose iterator method is `method`. */
export function openResultOf(flatMap: Known, result: unknown, method: unknown): object {
  if (flatMap.rank !== Rank.Native) return toIterator(openOurs(result, method));
  if (!isFunction(method)) return flattenBy(flatMap, result);
  const iterator = call(method, result);
  return isObject(iterator) && isBuiltIn(iterator)
    ? iterator
    : flattenBy(flatMap, { [iteratorKey]: () => iterator });
}

/** For a consumer that throws if it gets no item. */
export const endEmpty = (consumer: Known, args: readonly unknown[]): unknown =>
  apply(consumer.method!, emptyIterator, args);
