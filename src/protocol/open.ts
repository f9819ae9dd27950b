// From a value to an iterator record, short of fetching `next`. `name` and `subject` go into
// error messages. `method` is the value's iterator method, which the standard reads only once.
import { call, isObject, iteratorKey, symbols } from '../engine/intrinsics.js';
import { legacyIteratorMethod } from '../engine/missing-iteration.js';
import { nativeArrayValues, nativeTypedArrayValues } from '../engine/native-iteration.js';
import { mismatch, toOptionalMethod } from './errors.js';
import { IteratorRecord } from './record.js';
import type { AnyFunction, Source } from './types.js';

/** Runs on a value that has no iterator method. It may supply one, or throw. */
export type Fallback = (value: unknown, name: string, subject: string) => AnyFunction | undefined;

/** For the installed methods. As in the standard, anything may be an iterator. */
export const standardFallback: Fallback = legacyIteratorMethod;

export const isAsyncIterable = (value: unknown): boolean =>
  (symbols.asyncIterator || '@@asyncIterator') in Object(value);

/** For the functions. The standard's way would step an async iterator forever. */
export const syncFallback: Fallback = (value, name, subject) => {
  if (isAsyncIterable(value)) {
    throw new TypeError(`${name}: ${subject} must be sync, got an async iterable; use iterfuse/async`);
  }
  return legacyIteratorMethod(value);
};

export const readIteratorMethod = (value: unknown): unknown =>
  isObject(value) ? value[iteratorKey as symbol] : undefined;

/** https://tc39.es/ecma262/#sec-getiteratorfrommethod. With no method, `value` is its own iterator. */
export function getIteratorFromMethod<T>(
  value: unknown,
  method: unknown,
  name: string,
  subject: string,
  fallback: Fallback,
): IteratorRecord<T> {
  if (typeof method !== 'function') {
    method = toOptionalMethod(name, subject + '[Symbol.iterator]', method) || fallback(value, name, subject);
  }
  const iterator = method ? call(method as AnyFunction, value) : value;
  if (!isObject(iterator)) throw mismatch(name, subject + '[Symbol.iterator]()', 'an object', iterator);
  const record = new IteratorRecord<T>(name, iterator);
  // Some old engines give typed arrays the array's own method, which any array-like can borrow.
  if (method === nativeArrayValues) record.array = Array.isArray(value) ? value : undefined;
  else if (method === nativeTypedArrayValues) record.typedArray = value as ArrayLike<T>;
  return record;
}

/** https://tc39.es/ecma262/#sec-getiteratorflattenable, with primitives rejected. */
export function getIteratorFlattenable<T>(
  value: unknown,
  method: unknown,
  name: string,
  subject: string,
  fallback: Fallback,
): IteratorRecord<T> {
  if (!isObject(value)) throw mismatch(name, subject, 'an iterable object or an iterator', value);
  return getIteratorFromMethod(value, method, name, subject, fallback);
}

/** Opens whatever `Iterator.from` accepts. */
export function openSource<T>(source: Source<T>, name: string, fallback = syncFallback): IteratorRecord<T> {
  if (!isObject(source) && typeof source !== 'string') {
    throw mismatch(name, 'source', 'an iterable or an iterator', source);
  }
  return getIteratorFromMethod(
    source,
    (source as unknown as Iterable<T>)[iteratorKey],
    name,
    'source',
    fallback,
  );
}

export function requireIteratorMethod(
  value: unknown,
  name: string,
  subject: string,
  fallback: Fallback,
): AnyFunction {
  const method =
    isObject(value) &&
    (toOptionalMethod(name, subject + '[Symbol.iterator]', readIteratorMethod(value)) ||
      fallback(value, name, subject));
  if (!method) throw mismatch(name, subject, 'an iterable object', value);
  return method;
}
