import { hide, reveal } from '../engine/hidden-state.js';
import { apply } from '../engine/intrinsics.js';
import type { AnyFunction } from '../protocol/types.js';

export type AnyStage = (source: never) => unknown;

/** Which helper a stage from `iterfuse/ops` calls, and with what. */
export interface Operation {
  readonly name: string;
  readonly args: readonly unknown[];
}

const OPERATION_KEY = '[[Stage]]';

export function markOperation<S extends AnyStage>(stage: S, operation: Operation): S {
  return hide(stage, OPERATION_KEY, operation);
}

export function operationOf(stage: AnyStage | undefined): Operation | false | undefined {
  return stage && reveal(stage, (stage as { [OPERATION_KEY]?: unknown })[OPERATION_KEY]);
}

/** `fn(source, ...args)` with `this` null. Spread syntax would run the replaceable array iterator. */
export function callWithSource(fn: AnyFunction, source: unknown, args: readonly unknown[]): unknown {
  const all = [source];
  for (let i = 0; i < args.length; i++) all[i + 1] = args[i];
  return apply(fn, null, all);
}
