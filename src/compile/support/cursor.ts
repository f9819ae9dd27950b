// A generated loop reads an array by index, and calls a built-in iterator directly. Any other source is wrapped in a
// cursor: an iterator that makes the checks that the standard requires, so that the generated code can omit them.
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

/** An iterator that reads and closes an iterator record (protocol/record.ts), with the standard's checks. */
interface Cursor {
  readonly record: IteratorRecord;
  /** Undefined in a cursor made before the source's `next` was fetched. Such a cursor can be closed, but not read. */
  readonly next: (() => IteratorResult<unknown>) | undefined;
  return(): object;
  /** Fetches the record's `next`, and returns the iterator that the loop reads and closes from then on. */
  readonly start: ((record: IteratorRecord) => object) | undefined;
}

function closeCursor(this: Cursor): object {
  iteratorClose(this.record);
  return this;
}

const createCursor = (record: IteratorRecord, next: Cursor['next'], start?: Cursor['start']): Cursor => ({
  record,
  next,
  return: closeCursor,
  start,
});

/** Makes a `next` that reuses one result object, since the loop is done with each result before it asks again. */
function stepByState(state: HelperState): () => IteratorResult<unknown> {
  const result = { value: undefined as unknown, done: false };
  return () => {
    result.value = state.step(state);
    result.done = state.status === Status.Finished;
    return result as IteratorResult<unknown>;
  };
}

/** Returns the iterator that the loop reads and closes. `record.next` must have been fetched already. */
export function toIterator(record: IteratorRecord): object {
  if (record.upstream || record.array) return createCursor(record, stepByState(itemsOf(record)));
  if (isBuiltInNext(record.next) && isBuiltIn(record.iterator)) return record.iterator;
  return createCursor(record, iteratorNext.bind(undefined, record));
}

export const startRecord = (record: IteratorRecord): object => toIterator(getIteratorDirect(record));

/**
 * Opens `source` as a cursor, without fetching its `next`. If `source` is an object, `method` is its iterator method.
 */
export function openSource(source: unknown, method: unknown, name: string): object {
  const record = getIteratorFromMethod(
    source,
    isObject(source) ? method : readSourceMethod(source, name),
    name,
    'source',
    syncFallback,
  );
  return createCursor(record, undefined, startRecord);
}

export const openToResume = (source: Source<unknown>, name: string): object =>
  createCursor(openRecordToResume(source, name), undefined, (record) =>
    toIterator(fetchNextToResume(record)),
  );

/** Starts a cursor from `openSource` or `openToResume`, and returns the iterator to read. */
export const startSource = (opened: object): object => (opened as Cursor).start!((opened as Cursor).record);

/** Opens a value that a `flatMap` callback returned, and returns the iterator to read. */
export const openResult = (result: unknown, method: unknown): object =>
  toIterator(openResultRecord(result, method));
