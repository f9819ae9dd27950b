import { readIntoRule } from '../../consumers/read-into.js';
import {
  call,
  findAsyncIteratorKey,
  hasSymbol,
  isFunction,
  isObject,
  iteratorKey,
} from '../../engine/intrinsics.js';
import { createResultCheck, mayBeIterator } from '../../protocol/open-to-resume.js';
import { helperNext } from '../protocol/helper.js';
import { fetchNext, openAsyncSource } from '../protocol/open.js';
import { createAsyncRecord, createDriverRecord, type AsyncRecord } from '../protocol/record.js';
import { consumeAsync } from '../protocol/start.js';
import { borrowIterator, driveNodeStream, holdErrors, isNodeStream } from '../streams/node-stream.js';
import { isWebStream, iterateWebStream, type StreamReader } from '../streams/web-stream.js';

/** Returns the key of the async or sync iterator method of `value`, if there is such a method. */
const findIteratorKey = (value: object): PropertyKey | undefined =>
  [findAsyncIteratorKey(), '@@asyncIterator', iteratorKey].find((key) => hasSymbol(value, key));

/**
 * The async `readInto`. If the source has its own `next`, this calls that `next` instead of asking for a new iterator.
 * A later `readInto` then continues where this one stopped. The sync version does the same.
 */
export async function readIntoAsync(source: unknown, out: unknown): Promise<number> {
  const name = 'readInto';
  /** The key of the source's iterator method. It is set only if the source is iterable and also has a `next`. */
  let key: PropertyKey | undefined;
  let reader: StreamReader | undefined;
  let borrowed: AsyncIterator<unknown> | undefined;

  function open(): AsyncRecord {
    if (isObject(source) && isWebStream(source, source[findAsyncIteratorKey()] || source[iteratorKey]))
      return createAsyncRecord(name, iterateWebStream((reader = (source as any).getReader())));
    if (isObject(source) && isNodeStream(source) && (borrowed = borrowIterator(source as any))) {
      holdErrors(source as any);
      return createDriverRecord(name, driveNodeStream(source as any, borrowed, borrowed));
    }
    key = mayBeIterator(source) ? findIteratorKey(source) : undefined;
    return key
      ? createAsyncRecord(name, source as object, key === iteratorKey)
      : openAsyncSource(source, name);
  }

  function fetch(record: AsyncRecord): AsyncRecord {
    const { next } = fetchNext(record);
    if (!key || next === helperNext) return record;
    if (!isFunction(next)) return fetchNext(openAsyncSource(source, name));
    const check = createResultCheck(name, source as object, key);
    const checked = (result: unknown): unknown => (check(result), result);
    record.next = () =>
      record.isSync ? checked(call(next, source)) : Promise.resolve(call(next, source)).then(checked);
    return record;
  }

  try {
    return await consumeAsync<number>(source, name, readIntoRule, [out], open, fetch);
  } finally {
    // A stream stays open for its next reader. So release a web stream's lock, or remove our listeners from a Node
    // stream.
    reader?.releaseLock();
    if (borrowed) await borrowed.return!();
  }
}
