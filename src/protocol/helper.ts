// What users hold: https://tc39.es/ecma262/#sec-iterator-helper-objects
import { hide } from '../engine/hidden-state.js';
import { createIteratorPrototype } from '../engine/iterator-prototype.js';
import { helperReturn } from './close.js';
import { findState, refuseReceiver, STATE_KEY, type HelperState } from './state.js';
import type { Helper } from './types.js';

export const helperNext = {
  next(): IteratorResult<unknown> {
    'use strict';
    const state = findState(this) || refuseReceiver(this, 'next');
    return { value: state.step(), done: state.done };
  },
}.next;

export const helperPrototype = /* @__PURE__ */ createIteratorPrototype(
  helperNext,
  helperReturn,
  'Iterator Helper',
);

/** Makes the one object that runs `state`. */
export function createHelper<T>(state: HelperState<T>, prototype = helperPrototype): Helper<T> {
  return hide(Object.create(prototype), STATE_KEY, state);
}
