import {
  call,
  findAsyncIteratorKey,
  hasSymbol,
  isObject,
  iteratorKey,
  type AnyFunction,
} from '../../engine/intrinsics.js';
import { mismatch, requireObject, toOptionalMethod } from '../../protocol/errors.js';
import { driveNodeStream, holdErrors, isNodeStream } from '../streams/node-stream.js';
import { isWebStream, iterateWebStream } from '../streams/web-stream.js';
import { helperNext } from './helper.js';
import { createAsyncRecord, createDriverRecord, type AsyncRecord } from './record.js';
import { findAsyncState } from './state.js';

/**
 * Looks up the iterator method of `value`, and returns a function that opens `value` as a record: an object that holds
 * the iterator and how far reading has got. Returns `undefined` if `value` is neither an iterable nor a web stream.
 */
export function findOpener(value: any, name: string, subject: string): (() => AsyncRecord) | undefined {
  const readMethod = (key: PropertyKey): AnyFunction | undefined =>
    toOptionalMethod(name, subject + '[Symbol.asyncIterator]', value[key]);
  // An object that was created before `Symbol.asyncIterator` was polyfilled has its method under '@@asyncIterator'.
  const asyncMethod = readMethod(findAsyncIteratorKey()) || readMethod('@@asyncIterator');
  const method = asyncMethod || toOptionalMethod(name, subject + '[Symbol.iterator]', value[iteratorKey]);
  if (isWebStream(value, method))
    return () => createAsyncRecord(name, iterateWebStream(value.getReader()), false, subject);
  if (!method) return undefined;
  if (isNodeStream(value)) holdErrors(value);
  return () => {
    const iterator: any = requireObject(name, `the iterator of ${subject}`, call(method, value));
    if (isNodeStream(value)) return createDriverRecord(name, driveNodeStream(value, iterator));
    const record = createAsyncRecord(name, iterator, !asyncMethod, subject);
    if (Array.isArray(value)) record.array = value;
    return record;
  };
}

/** Opens a stream, an async iterable or a sync iterable. Any other object is assumed to be an async iterator. */
export function openAsyncSource(source: unknown, name: string, subject = 'source'): AsyncRecord {
  if (!isObject(source) && typeof source !== 'string')
    throw mismatch(name, subject, 'an iterable or an iterator', source);
  const open = findOpener(source, name, subject);
  return open ? open() : createAsyncRecord(name, source as object, false, subject);
}

export const isStream = (value: any): boolean =>
  isNodeStream(value) || isWebStream(value, value[findAsyncIteratorKey()]);

/** Whether `value` looks like a source. This tests that a key exists without reading its value, so no getter runs. */
export const mayBeSource = (value: unknown): boolean =>
  isObject(value) &&
  [findAsyncIteratorKey(), '@@asyncIterator', iteratorKey, 'next', 'getReader'].some((key) =>
    hasSymbol(value, key),
  );

/**
 * Stores the iterator's `next` method in `record`. If the iterator is one of our helpers, this also stores the object
 * that tracks its progress (state.ts), so that the read loop (run.ts) can bypass `next`.
 */
export function fetchNext(record: AsyncRecord): AsyncRecord {
  const { iterator } = record;
  record.next = (iterator as AsyncIterator<unknown>).next;
  if (record.next === helperNext) record.upstream = findAsyncState(iterator);
  return record;
}
