// The one state machine behind every lazy helper.
// https://tc39.es/ecma262/#sec-iterator-helper-objects
import { DONE, isDone, type Done } from './done.js';
import { typeError } from './errors.js';
import { createPrototype, isObject, symbols } from './intrinsics.js';
import { iteratorPrototype } from './iterator-prototype.js';
import { createSlot, setSlot } from './slot.js';
import type { Helper } from './types.js';

const UNSTARTED = 0;
const SUSPENDED = 1;
const RUNNING = 2;
const FINISHED = 3;

/** Kept apart from the helper object, which the user may freeze. */
export interface HelperState<T> {
  status: number;
  owner: object | undefined;
  readonly name: string;
  advance: () => T | Done;
  close: () => void;
}

const stateSlot = createSlot('helper');

const nothingLeft = (): Done => DONE;

/** Drops the closures, and with them the source, the callback and any buffer. */
function finish(state: HelperState<unknown>): void {
  state.status = FINISHED;
  state.advance = state.close = nothingLeft;
}

function alreadyRunning(state: HelperState<unknown>): TypeError {
  return new TypeError(state.name + ': the iterator is already running');
}

/** The state of `value` if it is one of our helpers, and not an heir or proxy of one. */
export function findState<T>(value: unknown): HelperState<T> | undefined {
  const state = isObject(value) ? (value[stateSlot] as HelperState<T> | undefined) : undefined;
  return state !== undefined && state.owner === value ? state : undefined;
}

function requireState(receiver: unknown, method: string): HelperState<unknown> {
  const state = findState(receiver);
  if (state === undefined) throw typeError(method, 'this', 'an iterator helper', receiver);
  return state;
}

/** `next` without the result object: how our helpers read from one another. */
export function resume<T>(state: HelperState<T>): T | Done {
  if (state.status === RUNNING) throw alreadyRunning(state);
  state.status = RUNNING;
  let value: T | Done;
  try {
    value = state.advance();
  } catch (error) {
    finish(state);
    throw error;
  }
  if (isDone(value)) finish(state);
  else state.status = SUSPENDED;
  return value;
}

export const helperMethods = {
  next(): IteratorResult<unknown> {
    const value = resume(requireState(this, 'next'));
    const done = isDone(value);
    return { value: done ? undefined : value, done };
  },
  return(): IteratorResult<unknown> {
    const state = requireState(this, 'return');
    const { status, close } = state;
    if (status === RUNNING) throw alreadyRunning(state);
    // As in the standard, a helper that never started counts as finished while it closes.
    finish(state);
    if (status === SUSPENDED) state.status = RUNNING;
    try {
      close();
    } finally {
      finish(state);
    }
    return { value: undefined, done: true };
  },
};

export const helperPrototype = createPrototype(iteratorPrototype, helperMethods);
if (symbols.toStringTag) {
  Object.defineProperty(helperPrototype, symbols.toStringTag, {
    value: 'Iterator Helper',
    configurable: true,
  });
}

/** Makes `owner`, which inherits from `helperPrototype`, the one object that runs `state`. */
export function attachState<T>(owner: object, state: HelperState<T>): Helper<T> {
  state.owner = owner;
  setSlot(owner, stateSlot, state);
  return owner as Helper<T>;
}

/** `advance` gives the next item. `close` runs on `return()`, at most once and only before the end. */
export function createHelper<T>(name: string, advance: () => T | Done, close: () => void): Helper<T> {
  return attachState(Object.create(helperPrototype), {
    status: UNSTARTED,
    owner: undefined,
    name,
    advance,
    close,
  });
}
