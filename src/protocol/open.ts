// Opens a source, which means making a record for it: its iterator, with what is needed to read and close that iterator
// (record.ts). `name` and `subject` go into error messages. `method` is the source's iterator method, which is passed
// around because the standard reads it only once.
import { call, isFunction, isObject, iteratorKey, type AnyFunction } from '../engine/intrinsics.js';
import { inheritsCall, isPlainArray, sampleArrayIterator } from '../engine/native-iteration.js';
import { mismatch, requireObject, toOptionalMethod, wrongNext, wrongSource } from './errors.js';
import { syncFallback, type Fallback } from './fallbacks.js';
import { helperNext } from './helper.js';
import { createRecord, type IteratorRecord } from './record.js';
import { findState } from './state.js';
import type { Source } from './types.js';

export const readIteratorMethod = (value: unknown): unknown =>
  isObject(value) ? value[iteratorKey as symbol] : undefined;

/**
 * https://tc39.es/ecma262/#sec-getiteratorfrommethod, except that `next` is not fetched yet.
 * If `value` has no iterator method and `fallback` supplies none, `value` is used as the iterator itself.
 */
export function getIteratorFromMethod<T>(
  value: unknown,
  method: unknown,
  name: string,
  subject: string,
  fallback: Fallback,
): IteratorRecord<T> {
  if (!isFunction(method)) {
    method = toOptionalMethod(name, subject + '[Symbol.iterator]', method) || fallback(value, name, subject);
  }
  const iterator = method ? call(method as AnyFunction, value) : value;
  return createRecord(name, requireObject(name, subject + '[Symbol.iterator]()', iterator), subject);
}

/**
 * Like `getIteratorFromMethod`, but makes no iterator for a plain array. The array is put in `record.array`, and the
 * caller must read it by index.
 */
export const openItems: typeof getIteratorFromMethod = (value, method, name, subject, fallback) =>
  isPlainArray<never>(value, method)
    ? createRecord(name, sampleArrayIterator, subject, value)
    : getIteratorFromMethod(value, method, name, subject, fallback);

/** Checks that `source` is an object or a string, as `Iterator.from` does, and returns its iterator method. */
export function readSourceMethod(source: unknown, name: string): unknown {
  if (!isObject(source) && typeof source !== 'string') {
    throw mismatch(name, 'source', 'an iterable or an iterator', source);
  }
  return (source as Iterable<unknown>)[iteratorKey];
}

/** Opens the first argument of an exported function, such as `map(source, fn)`. */
export const openSource = <T>(source: Source<T>, name: string): IteratorRecord<T> =>
  openItems(source, readSourceMethod(source, name), name, 'source', syncFallback);

/** The check in https://tc39.es/ecma262/#sec-getiteratorflattenable, with primitives rejected. */
export function requireFlattenable(value: unknown, name: string, subject: string): void {
  if (!isObject(value)) throw mismatch(name, subject, 'an iterable object or an iterator', value);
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
  if (!method) throw wrongSource(name, subject, 'an iterable object', value);
  return method;
}

/**
 * https://tc39.es/ecma262/#sec-getiteratordirect
 * Fetches `next`, unless the record already has it. The standard does this after checking a helper's arguments, so
 * check those first. This also decides, once for the whole run, whether the record can be read in a faster way
 * (`hasOrdinaryNext` and `upstream`).
 */
export function getIteratorDirect<T>(record: IteratorRecord<T>): IteratorRecord<T> {
  if (record.array !== undefined) return record;
  const { name, subject, iterator } = record;
  const next: unknown = record.next || (iterator as Iterator<T>).next;
  if (isFunction(next)) {
    record.next = next as never;
    record.hasOrdinaryNext = !record.checkResult && inheritsCall(next);
    if (next === helperNext) record.upstream = findState(iterator);
  } else {
    // The standard throws only when `next` is called, so the error is deferred.
    record.next = () => {
      throw wrongNext(name, subject, iterator, next);
    };
  }
  return record;
}
