import { call, isFunction } from '../engine/intrinsics.js';
import { DONE, type Done } from './cursor.js';
import { requireFunction, requireObject, toOptionalMethod } from './errors.js';
import type { IteratorRecord } from './record.js';
import { findState, refuseReceiver, type HelperState } from './state.js';
import type { Callback } from './types.js';

/** A helper that waits for its source to close, and what to close after it. */
type Closing = { state: HelperState; after: IteratorRecord | undefined; outer: Closing | undefined };

/**
 * https://tc39.es/ecma262/#sec-iteratorclose, for `record` and those linked to it. The first error
 * wins. It walks through our own helpers in a loop, so whatever could be read can be closed,
 * however little stack is left. Gives DONE, for a helper to end with.
 */
export function iteratorClose(record: IteratorRecord | undefined): Done {
  let closing: Closing | undefined;
  let failure: { error: unknown } | undefined;
  while (record || closing) {
    if (!record) {
      closing!.state.finish();
      record = closing!.after;
      closing = closing!.outer;
      continue;
    }
    const { name, iterator, done } = record;
    record = record.closeNext;
    try {
      const method = !done && toOptionalMethod(name, 'source.return', (iterator as Iterator<unknown>).return);
      const state = method === helperReturn && findState(iterator);
      if (state) {
        const after = record;
        record = state.startClosing();
        closing = { state, after, outer: closing };
      } else if (method) requireObject(name, 'source.return()', call(method, iterator));
    } catch (error) {
      failure ||= { error };
    }
  }
  if (failure) throw failure.error;
  return DONE;
}

/** https://tc39.es/ecma262/#sec-%iteratorhelperprototype%.return */
export const helperReturn = /* @__PURE__ */ (() =>
  ({
    return(): IteratorResult<unknown> {
      'use strict';
      const state = findState(this) || refuseReceiver(this, 'return');
      const source = state.startClosing();
      try {
        iteratorClose(source);
      } finally {
        state.finish();
      }
      return { value: undefined, done: true };
    },
  }).return)();

/** IteratorClose with a throw completion. Gives `error` back, for the caller to throw. */
export function closeOnError(record: IteratorRecord | undefined, error: unknown): unknown {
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

/** The check of a callback, which closes the source before it throws. */
export function requireCallback(source: IteratorRecord, fn: unknown): void {
  if (!isFunction(fn)) runOrClose(source, () => requireFunction(source.name, 'fn', fn));
}
