// Closes async helpers and their sources. Closing a helper closes every helper before it in the chain at once, without
// waiting for pending reads.
//
// Nothing is closed twice: a close skips any source whose record (record.ts) is `done`, and any helper whose state
// (state.ts) has `isStopped` set.
//
// A source, such as an async generator, may still delay its own `return()` until a pending read ends. The `ClosePolicy`
// then says how long to wait for that `return()`.
import { call } from '../../engine/intrinsics.js';
import { requireObject, toOptionalMethod } from '../../protocol/errors.js';
import { finished, ignore, settleBoth } from './promises.js';
import { dequeue } from './queue.js';
import type { AsyncRecord, Close, ClosePolicy } from './record.js';
import { findAsyncState, endTurn, rejectReceiver, type AsyncState } from './state.js';

/**
 * Implements https://tc39.es/ecma262/#sec-asynciteratorclose. Our own helpers are closed in a loop and not by
 * recursion, so that a long chain cannot overflow the stack.
 */
export const close: Close = (record, policy) => {
  const steps: (() => void)[] = [];
  const closeInTurn: Close = (each, eachPolicy) =>
    new Promise((resolve) => steps.push(() => resolve(closeOne(each, eachPolicy, closeInTurn))));
  const closed = closeInTurn(record, policy);
  for (let i = 0; i < steps.length; i++) steps[i]();
  return closed;
};

/** Closes `record` and ignores any error. Use this when another error takes precedence, or no caller is waiting. */
export const closeQuietly = (record: AsyncRecord, policy?: ClosePolicy): Promise<void> =>
  close(record, policy).catch(ignore);

async function closeOne(
  record: AsyncRecord,
  policy: ClosePolicy | undefined,
  closeInTurn: Close,
): Promise<void> {
  const { name, iterator, done, driver, isReading } = record;
  if (done) return;
  record.done = true;
  if (driver) return driver.close(closeInTurn, policy);
  const method = toOptionalMethod(name, 'source.return', (iterator as AsyncIterator<unknown>).return);
  const state = method === helperReturn && findAsyncState(iterator);
  if (state) return closeByReader(state, policy, closeInTurn);
  if (!method) return;
  const closed = Promise.resolve(call(method, iterator)).then((result) => {
    requireObject(name, 'source.return()', result);
  });
  return isReading && policy ? policy.wait(closed, record) : closed;
}

/** Stops `state` and closes its sources. If `state` has already stopped, this only waits for any close in progress. */
export async function closeSources(state: AsyncState, policy?: ClosePolicy, closeNow = close): Promise<void> {
  if (state.isStopped) return state.closing;
  state.isStopped = true;
  const { inner, source } = state;
  let closed = closeNow(inner || source, policy);
  if (inner) {
    // As in nested loops, the inner iterator (of `flatMap`, say) finishes closing before the outer one starts to close.
    // The exception is a `return()` during a read. The inner close may then be stuck behind the read, so both start at
    // once.
    const isMidRead = state.isClosedByReader && state.reader;
    const outer = isMidRead
      ? closeNow(source, policy)
      : closed.catch(ignore).then(() => close(source, policy));
    closed = settleBoth(closed, outer);
  }
  state.closing = closed.catch(ignore);
  return closed;
}

/**
 * Closes a helper for the code that reads it, as `return()` does. The read in progress may still get its item, but the
 * queued reads get `done`.
 */
export function closeByReader(state: AsyncState, policy?: ClosePolicy, closeNow?: Close): Promise<void> {
  state.isClosedByReader = true;
  const closed = closeSources(state, policy, closeNow);
  while (state.waiting.first) dequeue(state.waiting)!(false);
  if (!state.reader) endTurn(state);
  return closed;
}

export function helperReturn(this: unknown): Promise<IteratorResult<unknown>> {
  'use strict';
  const state = findAsyncState(this);
  return state ? closeByReader(state).then(finished) : rejectReceiver(this, 'return');
}
