import { call } from '../engine/intrinsics.js';
import { requireObject, toOptionalMethod } from './errors.js';
import type { IteratorRecord } from './record.js';
import { findState, finish, refuseIfRunning, refuseReceiver, Status, type HelperState } from './state.js';

/**
 * A stack entry for a helper whose source is being closed. `after` is the record (an open iterator, see record.ts) to
 * close once that is done.
 */
type Closing = { state: HelperState; after: IteratorRecord | undefined; outer: Closing | undefined };

/**
 * Does the first half of a helper's `return()`. Returns the helper's source, or undefined if the helper has already
 * finished. The caller must close that source and then call `finish`.
 */
function startClosing(state: HelperState): IteratorRecord | undefined {
  const record = state.source;
  refuseIfRunning(state);
  // As in the standard, a helper that never started is finished at once. If its source calls the helper's `next` while
  // closing, that call reports the end instead of throwing "already running".
  if (state.status === Status.Suspended) state.status = Status.Running;
  else finish(state);
  return record;
}

/**
 * https://tc39.es/ecma262/#sec-iteratorclose
 * Closes `record` and the records linked to it by `closeNext`, and then throws the first error, if any. Our own helpers
 * are closed in a loop, not by recursion, so closing a long chain cannot overflow the stack.
 */
export function iteratorClose(record: IteratorRecord | undefined): void {
  let closing: Closing | undefined;
  let failure: { error: unknown } | undefined;
  while (record || closing) {
    if (!record) {
      finish(closing!.state);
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
        record = startClosing(state);
        closing = { state, after, outer: closing };
      } else if (method) requireObject(name, 'source.return()', call(method, iterator));
    } catch (error) {
      failure ||= { error };
    }
  }
  if (failure) throw failure.error;
}

/** https://tc39.es/ecma262/#sec-%iteratorhelperprototype%.return */
export const helperReturn = /* @__PURE__ */ (() =>
  ({
    return(): IteratorResult<unknown> {
      'use strict';
      const state = findState(this) || refuseReceiver(this, 'return');
      const source = startClosing(state);
      try {
        iteratorClose(source);
      } finally {
        finish(state);
      }
      return { value: undefined, done: true };
    },
  }).return)();

/** Closes `record` because of `error`, ignoring any error from closing. Returns `error`, for the caller to throw. */
export function closeOnError(record: IteratorRecord | undefined, error: unknown): unknown {
  try {
    iteratorClose(record);
  } catch {
    // As in the standard, the original error wins over an error from closing.
  }
  return error;
}
