// A loop reads an array in place, steps a built-in iterator itself, and gets a cursor for any other source.
import { openResult as openResultRecord } from '../../adapters/flat-map.js';
import { isObject } from '../../engine/intrinsics.js';
import { iteratorClose } from '../../protocol/close.js';
import { syncFallback } from '../../protocol/fallbacks.js';
import { fetchNextToResume, openToResume as openRecordToResume } from '../../protocol/open-to-resume.js';
import { getIteratorDirect, getIteratorFromMethod, readSourceMethod } from '../../protocol/open.js';
import { iteratorNext, type IteratorRecord } from '../../protocol/record.js';
import { itemsOf } from '../../protocol/resume.js';
import { Status, type HelperState } from '../../protocol/state.js';
import type { Source } from '../../protocol/types.js';
import { isBuiltIn, isBuiltInNext } from './built-in.js';

/** An iterator over a record, which makes the standard's checks. */
export interface Cursor {
  readonly record: IteratorRecord;
  /** Fetches the record's `next`. */
  readonly fetch: (record: IteratorRecord) => IteratorRecord;
  next: (() => IteratorResult<unknown>) | undefined;
  return(): object;
}

function closeCursor(this: Cursor): object {
  iteratorClose(this.record);
  return this;
}

export const createCursor = (record: IteratorRecord, fetch: Cursor['fetch'] = getIteratorDirect): Cursor => ({
  record,
  fetch,
  next: undefined,
  return: closeCursor,
});

/** The loop is done with a result before it asks for the next, so one will do. */
function stepper(state: HelperState): () => IteratorResult<unknown> {
  const result = { value: undefined as unknown, done: false };
  return () => {
    result.value = state.step(state);
    result.done = state.status === Status.Finished;
    return result as IteratorResult<unknown>;
  };
}

/** What the loop reads and closes, for a record that has its `next`. */
export function toIterator(record: IteratorRecord): object {
  if (isBuiltInNext(record.next) && isBuiltIn(record.iterator)) return record.iterator;
  const cursor = createCursor(record);
  cursor.next =
    record.upstream || record.array ? stepper(itemsOf(record)) : iteratorNext.bind(undefined, record);
  return cursor;
}

/** `method` is the iterator method of `source`, if that is an object. The cursor can only be closed until it is started. */
export const openSource = (source: unknown, method: unknown, name: string): Cursor =>
  createCursor(
    getIteratorFromMethod(
      source,
      isObject(source) ? method : readSourceMethod(source, name),
      name,
      'source',
      syncFallback,
    ),
  );

export const openToResume = (source: Source<unknown>, name: string): Cursor =>
  createCursor(openRecordToResume(source, name), fetchNextToResume);

export const startSource = ({ record, fetch }: Cursor): object => toIterator(fetch(record));

/** Opens and starts a result of `flatMap`. */
export const openResult = (result: unknown, method: unknown): object =>
  toIterator(openResultRecord(result, method));
