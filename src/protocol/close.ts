import { DONE, type Done } from './done.js';
import { typeError } from './errors.js';
import { call, isFunction, isObject } from './intrinsics.js';
import type { IteratorRecord } from './record.js';
import type { Callback, UnknownFunction } from './types.js';

type AnyRecord = IteratorRecord<unknown>;

export function getReturnMethod(record: AnyRecord): UnknownFunction | undefined {
  const method: unknown = (record.iterator as Iterator<unknown>).return;
  if (method == null) return undefined;
  if (!isFunction(method)) throw typeError(record.name, 'source.return', 'a function', method);
  return method;
}

/** https://tc39.es/ecma262/#sec-iteratorclose. Gives DONE, for a helper to end with. */
export function iteratorClose(record: AnyRecord): Done {
  const method = !record.done && getReturnMethod(record);
  if (method) {
    const result = call(method, record.iterator);
    if (!isObject(result)) throw typeError(record.name, 'the result of source.return()', 'an object', result);
  }
  return DONE;
}

/** IteratorClose with a throw completion. Gives `error` back, for the caller to throw. */
export function closeOnError(record: AnyRecord, error: unknown): unknown {
  try {
    iteratorClose(record);
  } catch {
    // The first error beats a closing error.
  }
  return error;
}

/** Calls a user's callback, and closes the source if it throws. */
export function callOrClose<T, R>(record: AnyRecord, fn: Callback<T, R>, value: T, index: number): R {
  try {
    return fn(value, index);
  } catch (error) {
    throw closeOnError(record, error);
  }
}

/** Runs a step that the standard follows with IfAbruptCloseIterator. */
export function runOrClose<R>(record: AnyRecord, action: () => R): R {
  return callOrClose(record, action, undefined, 0);
}

export function closeAllOnError(records: readonly AnyRecord[], error: unknown): unknown {
  for (let i = records.length - 1; i >= 0; i--) closeOnError(records[i], error);
  return error;
}

/** https://tc39.es/ecma262/#sec-iteratorcloseall: last first, and the first error wins. */
export function iteratorCloseAll(records: readonly AnyRecord[]): Done {
  for (let i = records.length - 1; i >= 0; i--) {
    try {
      iteratorClose(records[i]);
    } catch (error) {
      throw closeAllOnError(records.slice(0, i), error);
    }
  }
  return DONE;
}
