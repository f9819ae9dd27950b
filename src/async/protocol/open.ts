import { call, isObject, iteratorKey } from '../../engine/intrinsics.js';
import { mismatch, requireObject, toOptionalMethod } from '../../protocol/errors.js';
import type { AsyncCursor } from './cursor.js';
import { asyncIteratorKey, asyncMethods, findAsyncState } from './helper.js';
import { AsyncRecord } from './record.js';
import type { AsyncSource } from './types.js';

/** Reads `value`'s iterator method, and gives the function that opens it. Nothing if it is not iterable. */
export function findOpener<T>(
  value: unknown,
  name: string,
  subject: string,
): (() => AsyncRecord<T>) | undefined {
  const keyed = value as Record<symbol, unknown>;
  const asyncMethod = toOptionalMethod(name, subject + '[Symbol.asyncIterator]', keyed[asyncIteratorKey]);
  const method = asyncMethod || toOptionalMethod(name, subject + '[Symbol.iterator]', keyed[iteratorKey]);
  return (
    method &&
    (() =>
      new AsyncRecord(
        name,
        requireObject(name, `the iterator of ${subject}`, call(method, value)),
        !asyncMethod,
      ))
  );
}

/** Opens an async iterable, else a sync one, else takes an object for an async iterator. */
export function openAsyncSource<T>(source: AsyncSource<T>, name: string, subject = 'source'): AsyncRecord<T> {
  if (!isObject(source) && typeof source !== 'string')
    throw mismatch(name, subject, 'an iterable or an iterator', source);
  const open = findOpener<T>(source, name, subject);
  return open ? open() : new AsyncRecord(name, source as object, false);
}

/** Fetches `next`, unless the record has it. One of our helpers is then read directly. */
export function getAsyncCursor<T>(record: AsyncRecord<T>): AsyncCursor<T> {
  const { iterator } = record;
  record.next ||= (iterator as AsyncIterator<T>).next;
  return (record.next === asyncMethods.next && findAsyncState<T>(iterator)) || record;
}
