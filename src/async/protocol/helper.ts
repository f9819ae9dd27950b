// The async iterator object that a lazy helper returns. Its methods work on a hidden state (state.ts).
import { hide } from '../../engine/hidden-state.js';
import { defineMethod, findAsyncIteratorKey, findSymbol, hasOwn } from '../../engine/intrinsics.js';
import { createIteratorPrototype } from '../../engine/iterator-prototype.js';
import { helperReturn, closeByReader } from './close.js';
import { ignore } from './promises.js';
import { run } from './run.js';
import { findAsyncState, rejectReceiver, ASYNC_STATE_KEY, type AsyncState } from './state.js';
import type { AsyncHelper } from './types.js';

export function helperNext(this: unknown): Promise<IteratorResult<unknown>> {
  'use strict';
  const state = findAsyncState(this);
  if (!state) return rejectReceiver(this, 'next');
  return (state.answerAtOnce && state.answerAtOnce(state)) || run(state);
}

/**
 * Closes the helper and rejects with `error`, even if closing fails. A generator that is inside `yield* helper`
 * forwards its own `throw(error)` here. If this method were missing, `yield*` would throw a TypeError and lose `error`.
 */
function helperThrow(this: unknown, error: unknown): Promise<never> {
  'use strict';
  const state = findAsyncState(this);
  const rethrow = (): Promise<never> => Promise.reject(error);
  return state ? closeByReader(state).then(rethrow, rethrow) : rejectReceiver(this, 'throw');
}

export const asyncHelperPrototype = /* @__PURE__ */ defineMethod(
  /* @__PURE__ */ createIteratorPrototype({}, helperNext, helperReturn, 'Async Iterator Helper'),
  'throw',
  helperThrow,
);

function defineIfMissing(key: symbol | undefined, method: (this: AsyncHelper<unknown>) => unknown): void {
  if (key && !hasOwn(asyncHelperPrototype, key)) defineMethod(asyncHelperPrototype, key, method);
}

function iterate(this: unknown): unknown {
  return this;
}

function dispose(this: AsyncHelper<unknown>): Promise<void> {
  return this.return().then(ignore);
}

export function createAsyncHelper<T>(state: AsyncState, prototype = asyncHelperPrototype): AsyncHelper<T> {
  // These methods are added here and not at load, because either symbol may be polyfilled after this module loads.
  defineIfMissing(findAsyncIteratorKey(), iterate);
  defineIfMissing(findSymbol('asyncDispose'), dispose);
  return hide(Object.create(prototype), ASYNC_STATE_KEY, state);
}
