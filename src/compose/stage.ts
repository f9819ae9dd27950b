import { createSideTable } from '../engine/hidden-state.js';
import { apply, type AnyFunction } from '../engine/intrinsics.js';
import type { Definition } from '../protocol/rule.js';

export type AnyStage = (source: never) => unknown;

/** Which helper a stage from `iterfuse/ops` calls, and with what arguments. */
export interface Operation {
  readonly name: string;
  /**
   * Makes the helper's rule, the object that says what it does with each item. This is undefined for a stage that
   * `compile` generated.
   */
  readonly define: Definition | undefined;
  readonly args: readonly unknown[];
}

const operations = /* @__PURE__ */ createSideTable<Operation>('[[Stage]]');

export function markOperation<S extends AnyStage>(stage: S, operation: Operation): S {
  operations.set(stage, operation);
  return stage;
}

export const operationOf = (stage: unknown): Operation | undefined => operations.get(stage);

/**
 * Calls `fn(source, ...args)` with a null `this`. This avoids spread syntax, which would call the array iterator, and
 * user code may have replaced that.
 */
export function callWithSource(fn: AnyFunction, source: unknown, args: readonly unknown[]): unknown {
  const all = [source];
  for (let i = 0; i < args.length; i++) all[i + 1] = args[i];
  return apply(fn, null, all);
}
