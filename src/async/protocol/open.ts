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
import { findStage } from './stage.js';

/** Reads `value`'s iterator method, and gives the function that opens it. Nothing if it is not iterable. */
export function findOpener(value: any, name: string, subject: string): (() => AsyncRecord) | undefined {
  const readMethod = (key: PropertyKey): AnyFunction | undefined =>
    toOptionalMethod(name, subject + '[Symbol.asyncIterator]', value[key]);
  // What was made before the symbol was shimmed has the other key.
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

/** Opens a stream or an async iterable, else a sync one, else takes an object for an async iterator. */
export function openAsyncSource(source: unknown, name: string, subject = 'source'): AsyncRecord {
  if (!isObject(source) && typeof source !== 'string')
    throw mismatch(name, subject, 'an iterable or an iterator', source);
  const open = findOpener(source, name, subject);
  return open ? open() : createAsyncRecord(name, source as object, false, subject);
}

export const isStream = (value: any): boolean =>
  isNodeStream(value) || isWebStream(value, value[findAsyncIteratorKey()]);

/** Looks only at the keys, so that no getter runs. */
export const mayBeSource = (value: unknown): boolean =>
  isObject(value) &&
  [findAsyncIteratorKey(), '@@asyncIterator', iteratorKey, 'next', 'getReader'].some((key) =>
    hasSymbol(value, key),
  );

/** Fetches `next`. One of our helpers is then read directly. */
export function fetchNext(record: AsyncRecord): AsyncRecord {
  const { iterator } = record;
  record.next = (iterator as AsyncIterator<unknown>).next;
  if (record.next === helperNext) record.upstream = findStage(iterator);
  return record;
}
