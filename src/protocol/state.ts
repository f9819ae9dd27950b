import { reveal } from '../engine/hidden-state.js';
import { mismatch } from './errors.js';
import type { IteratorRecord } from './record.js';
import type { CompleteRule } from './rule.js';

export const enum Status {
  Unstarted,
  Suspended,
  Running,
  Finished,
}

/** One run of a rule. Users never see it: they get the object that `createHelper` makes for it. */
export interface HelperState {
  status: Status;
  rule: CompleteRule;
  /** What it reads, and what `return()` closes. */
  source: IteratorRecord;
  /** `resume`, or what does its job for this rule. */
  step: (state: HelperState, into?: unknown[]) => unknown;
}

export const createState = (
  source: IteratorRecord,
  rule: CompleteRule,
  step: HelperState['step'],
): HelperState => ({
  status: Status.Unstarted,
  rule,
  source,
  step,
});

/** Lets go of the source, the callback and any buffer. */
export function finish(state: HelperState): undefined {
  state.status = Status.Finished;
  state.step = refuseIfRunning;
  return (state.rule = state.source = undefined as never);
}

/** https://tc39.es/ecma262/#sec-generatorvalidate */
export function refuseIfRunning(state: HelperState): undefined {
  if (state.status === Status.Running)
    throw new TypeError(state.source.name + ': iterator is already running');
}

export const STATE_KEY = '[[Helper]]';

export type Holder = { readonly [STATE_KEY]?: unknown };

/** The state of `value`, if it is one of our helpers. */
export const findState = (value: unknown): HelperState | undefined =>
  reveal(value, STATE_KEY, value && (value as Holder)[STATE_KEY]);

export function refuseReceiver(receiver: unknown, method: string): never {
  throw mismatch(method, 'this', 'an iterator helper', receiver);
}
