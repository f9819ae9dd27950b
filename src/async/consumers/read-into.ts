import { readIntoRule } from '../../consumers/read-into.js';
import { call, findAsyncIteratorKey, isFunction, iteratorKey } from '../../engine/intrinsics.js';
import { mayBeIterator, requireIteratorResult } from '../../protocol/open-to-resume.js';
import { helperNext } from '../protocol/helper.js';
import { fetchNext, openAsyncSource } from '../protocol/open.js';
import { createAsyncRecord, type AsyncRecord } from '../protocol/record.js';
import { consumeAsync } from '../protocol/start.js';

const isAsyncIterable = (value: object): boolean =>
  findAsyncIteratorKey() in value || '@@asyncIterator' in value;

/** As the sync form, it prefers `next` to the iterator method. */
export function readIntoAsync(source: unknown, out: unknown): Promise<number> {
  const name = 'readInto';
  let isDirect = false;

  function open(): AsyncRecord {
    if (!mayBeIterator(source) || !(isAsyncIterable(source) || iteratorKey in source))
      return openAsyncSource(source, name);
    isDirect = true;
    return createAsyncRecord(name, source, !isAsyncIterable(source));
  }

  function fetch(record: AsyncRecord): AsyncRecord {
    const { next } = fetchNext(record);
    if (!isDirect || next === helperNext) return record;
    if (!isFunction(next)) return fetchNext(openAsyncSource(source, name));
    const checked = (result: unknown): unknown => (requireIteratorResult(name, result), result);
    record.next = () =>
      record.isSync ? checked(call(next, source)) : Promise.resolve(call(next, source)).then(checked);
    return record;
  }

  return consumeAsync(source, name, readIntoRule, [out], open, fetch);
}
