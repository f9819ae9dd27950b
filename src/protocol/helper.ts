// The iterator object that a lazy helper returns: https://tc39.es/ecma262/#sec-iterator-helper-objects
import { hide, reveal } from '../engine/hidden-state.js';
import { createIteratorPrototype, iteratorPrototype } from '../engine/iterator-prototype.js';
import { helperReturn } from './close.js';
import { type Holder, refuseReceiver, STATE_KEY, Status, type HelperState } from './state.js';
import type { Helper } from './types.js';

export const helperNext = /* @__PURE__ */ (() =>
  ({
    next(): IteratorResult<unknown> {
      'use strict';
      // This repeats the body of `findState` (state.ts), because an extra call per item is costly without a JIT.
      const state =
        reveal<HelperState>(this, STATE_KEY, this && (this as Holder)[STATE_KEY]) ||
        refuseReceiver(this, 'next');
      return { value: state.step(state), done: state.status === Status.Finished } as IteratorResult<unknown>;
    },
  }).next)();

export const helperPrototype = /* @__PURE__ */ createIteratorPrototype(
  iteratorPrototype,
  helperNext,
  helperReturn,
  'Iterator Helper',
);

/**
 * Makes the iterator that the user gets for `state`, the object that tracks a helper's progress. A state must have only
 * one such iterator.
 */
export const createHelper = <T>(state: HelperState, prototype = helperPrototype): Helper<T> =>
  hide(Object.create(prototype), STATE_KEY, state);
