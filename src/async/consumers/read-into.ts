import { readIntoRule } from '../../consumers/read-into.js';
import { call, findAsyncIteratorKey, isFunction, iteratorKey } from '../../engine/intrinsics.js';
import { mayBeIterator, requireIteratorResult } from '../../protocol/open-to-resume.js';
import { helperNext } from '../protocol/helper.js';
import { fetchNext, openAsyncSource } from '../protocol/open.js';
import { createAsyncRecord, type AsyncRecord } from '../protocol/record.js';
import { consumeAsync } from '../protocol/start.js';

/** The key of its iterator method, if it has one. */
const findIteratorKey = (value: object): PropertyKey | undefined =>
  [findAsyncIteratorKey(), '@@asyncIterator', iteratorKey].find((key) => key in value);

/** As the sync form, it prefers `next` to the iterator method. */
export function readIntoAsync(source: unknown, out: unknown): Promise<number> {
  const name = 'readInto';
  /** Set if the source is stepped directly, though it is iterable. */
  let key: PropertyKey | undefined;

  function open(): AsyncRecord {
    key = mayBeIterator(source) ? findIteratorKey(source) : undefined;
    return key
      ? createAsyncRecord(name, source as object, key === iteratorKey)
      : openAsyncSource(source, name);
  }

  function fetch(record: AsyncRecord): AsyncRecord {
    const { next } = fetchNext(record);
    if (!key || next === helperNext) return record;
    if (!isFunction(next)) return fetchNext(openAsyncSource(source, name));
    const checked = (result: unknown): unknown => (requireIteratorResult(name, source, key!, result), result);
    record.next = () =>
      record.isSync ? checked(call(next, source)) : Promise.resolve(call(next, source)).then(checked);
    return record;
  }

  return consumeAsync(source, name, readIntoRule, [out], open, fetch);
}
