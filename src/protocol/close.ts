import { DONE, type Done } from './cursor.js';
import { requireObject, toOptionalMethod } from './errors.js';
import { call } from '../engine/intrinsics.js';
import { IteratorRecord } from './record.js';
import type { Callback } from './types.js';

/** https://tc39.es/ecma262/#sec-iteratorclose. Gives DONE, for a helper to end with. */
export function iteratorClose(record: IteratorRecord): Done {
  const method =
    !record.done &&
    toOptionalMethod(record.name, 'source.return', (record.iterator as Iterator<unknown>).return);
  if (method) requireObject(record.name, 'source.return()', call(method, record.iterator));
  return DONE;
}

/** IteratorClose with a throw completion. Gives `error` back, for the caller to throw. */
export function closeOnError(record: IteratorRecord, error: unknown): unknown {
  try {
    iteratorClose(record);
  } catch {
    // The first error beats a closing error.
  }
  return error;
}

/** Calls a user's callback, and closes the source if it throws. */
export const callOrClose = <T, R>(record: IteratorRecord, fn: Callback<T, R>, value: T, index: number): R => {
  try {
    return fn(value, index);
  } catch (error) {
    throw closeOnError(record, error);
  }
};

/** Runs a step that the standard follows with IfAbruptCloseIterator. */
export function runOrClose<R>(record: IteratorRecord, action: () => R): R {
  try {
    return action();
  } catch (error) {
    throw closeOnError(record, error);
  }
}

export function closeAllOnError(records: readonly IteratorRecord[], error: unknown): unknown {
  for (let i = records.length - 1; i >= 0; i--) closeOnError(records[i], error);
  return error;
}

/** https://tc39.es/ecma262/#sec-iteratorcloseall: last first, and the first error wins. */
export function iteratorCloseAll(records: readonly IteratorRecord[]): Done {
  for (let i = records.length - 1; i >= 0; i--) {
    try {
      iteratorClose(records[i]);
    } catch (error) {
      throw closeAllOnError(records.slice(0, i), error);
    }
  }
  return DONE;
}

/** Stands for whichever records are open when it is closed, for a helper with more than one source. */
export function createGroupRecord(name: string, getOpen: () => readonly IteratorRecord[]): IteratorRecord {
  return new IteratorRecord(name, { return: () => iteratorCloseAll(getOpen()) });
}
