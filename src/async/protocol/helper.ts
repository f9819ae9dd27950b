// What users hold.
import { hide } from '../../engine/hidden-state.js';
import { defineMethod, findAsyncIteratorKey, findSymbol, hasOwn } from '../../engine/intrinsics.js';
import { createIteratorPrototype } from '../../engine/iterator-prototype.js';
import { helperReturn, returnStage } from './close.js';
import { ignore } from './promises.js';
import { run } from './run.js';
import { findStage, refuseReceiver, STAGE_KEY, type Stage } from './stage.js';
import type { AsyncHelper } from './types.js';

export function helperNext(this: unknown): Promise<IteratorResult<unknown>> {
  'use strict';
  const stage = findStage(this);
  if (!stage) return refuseReceiver(this, 'next');
  return (stage.answerAtOnce && stage.answerAtOnce(stage)) || run(stage);
}

/** For `yield*`, which would otherwise lose the error. It beats a closing error. */
function helperThrow(this: unknown, error: unknown): Promise<never> {
  'use strict';
  const stage = findStage(this);
  const rethrow = (): Promise<never> => Promise.reject(error);
  return stage ? returnStage(stage).then(rethrow, rethrow) : refuseReceiver(this, 'throw');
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

export function createAsyncHelper<T>(stage: Stage, prototype = asyncHelperPrototype): AsyncHelper<T> {
  // Now, since either symbol may have been shimmed after this module loaded.
  defineIfMissing(findAsyncIteratorKey(), iterate);
  defineIfMissing(findSymbol('asyncDispose'), dispose);
  return hide(Object.create(prototype), STAGE_KEY, stage);
}
