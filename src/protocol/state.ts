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

/** The progress of one helper through its source. Users see only the iterator that `createHelper` wraps around this. */
export interface HelperState {
  status: Status;
  rule: CompleteRule;
  /** The source that the helper reads, and that its `return()` closes. */
  source: IteratorRecord;
  /**
   * Returns the helper's next item. At the end, returns undefined and sets `status` to Finished. If `into` is given,
   * this may append items to that array instead of returning them (see resume.ts).
   */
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

/** Marks `state` as finished, and releases its source, callback and buffer for garbage collection. */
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

/** Returns the state of `value` if `value` is one of our helpers. */
export const findState = (value: unknown): HelperState | undefined =>
  reveal(value, STATE_KEY, value && (value as Holder)[STATE_KEY]);

export function refuseReceiver(receiver: unknown, method: string): never {
  throw mismatch(method, 'this', 'an iterator helper', receiver);
}
