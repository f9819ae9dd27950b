import { call } from '../engine/intrinsics.js';
import { requireObject, toOptionalMethod } from './errors.js';
import type { IteratorRecord } from './record.js';
import { findState, finish, refuseIfRunning, refuseReceiver, Status, type HelperState } from './state.js';

/** A helper that waits for its source to close, and what to close after it. */
type Closing = { state: HelperState; after: IteratorRecord | undefined; outer: Closing | undefined };

/** The first half of `return()`: gives what to close, if anything is left. `finish` must follow. */
function startClosing(state: HelperState): IteratorRecord | undefined {
  const record = state.source;
  refuseIfRunning(state);
  // As in the standard, a helper that never started counts as finished while it closes.
  if (state.status === Status.Suspended) state.status = Status.Running;
  else finish(state);
  return record;
}

/**
 * https://tc39.es/ecma262/#sec-iteratorclose, for `record` and those linked to it. The first error
 * wins. It walks through our own helpers in a loop, so whatever could be read can be closed,
 * however little stack is left.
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

/** IteratorClose with a throw completion. Gives `error` back, for the caller to throw. */
export function closeOnError(record: IteratorRecord | undefined, error: unknown): unknown {
  try {
    iteratorClose(record);
  } catch {
    // The first error beats a closing error.
  }
  return error;
}
