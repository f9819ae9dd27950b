import { call } from '../engine/intrinsics.js';
import { createSlot, setSlot } from '../engine/hidden-state.js';
import type { AnyFunction } from '../protocol/types.js';

export type AnyStage = (source: never) => unknown;

/** Which helper a stage from `iterfuse/ops` calls, and with what. */
interface Operation {
  readonly name: string;
  readonly args: readonly unknown[];
}

const operationSlot = /* @__PURE__ */ createSlot('operation');

export function markOperation<S extends AnyStage>(stage: S, operation: Operation): S {
  setSlot(stage, operationSlot, operation);
  return stage;
}

export function operationOf(stage: AnyStage | undefined): Operation | undefined {
  return stage && (stage as unknown as Record<PropertyKey, Operation | undefined>)[operationSlot];
}

/** `fn(source, ...args)` with `this` null. Spread syntax would run the replaceable array iterator. */
export function callWithSource(fn: AnyFunction, source: unknown, args: readonly unknown[]): unknown {
  return call(Function.prototype.apply, fn, null, [source].concat(args));
}
