// What users hold: https://tc39.es/ecma262/#sec-iterator-helper-objects
import { mismatch } from './errors.js';
import { symbols } from '../engine/intrinsics.js';
import { createIteratorPrototype } from '../engine/iterator-prototype.js';
import { createSlot, setSlot } from '../engine/hidden-state.js';
import type { HelperState } from './state.js';
import type { Helper } from './types.js';

type Holder<T = unknown> = Record<PropertyKey, HelperState<T> | undefined>;

const stateSlot = createSlot('iterator helper');

/** The state of `value` if it is one of our helpers, and not an heir or proxy of one. */
export function findState<T>(value: object): HelperState<T> | undefined {
  const state = (value as Holder<T>)[stateSlot];
  return state !== undefined && state.owner === value ? state : undefined;
}

/** Not built on `findState`: each byte here takes from V8's room to inline a step into a for-of loop. */
const requireState = (receiver: unknown, method: string): HelperState => {
  const state = receiver == null ? undefined : (receiver as Holder)[stateSlot];
  if (state !== undefined && state.owner === receiver) return state;
  throw mismatch(method, 'this', 'an iterator helper', receiver);
};

export const helperMethods = {
  next(): IteratorResult<unknown> {
    const state = requireState(this, 'next');
    return { value: state.step(), done: state.done };
  },
  return(): IteratorResult<unknown> {
    requireState(this, 'return').close();
    return { value: undefined, done: true };
  },
};

export const helperPrototype = createIteratorPrototype(helperMethods);
if (symbols.toStringTag) {
  Object.defineProperty(helperPrototype, symbols.toStringTag, {
    value: 'Iterator Helper',
    configurable: true,
  });
}

/** Makes the one object that runs `state`. */
export function createHelper<T>(state: HelperState<T>, prototype = helperPrototype): Helper<T> {
  const helper = (state.owner = Object.create(prototype));
  setSlot(helper, stateSlot, state);
  return helper;
}
