// What users hold: https://tc39.es/ecma262/#sec-iterator-helper-objects
import { hide, PASSWORD } from '../engine/hidden-state.js';
import { createIteratorPrototype } from '../engine/iterator-prototype.js';
import { helperReturn } from './close.js';
import { refuseReceiver, STATE_KEY, type HelperState, type Holder } from './state.js';
import type { Helper } from './types.js';

export const helperNext = /* @__PURE__ */ (() =>
  ({
    next(): IteratorResult<unknown> {
      'use strict';
      // `findState`, spelled out: an interpreter pays for each call.
      const show = this && (this as Holder)[STATE_KEY];
      const state = (typeof show === 'function' && show(this, PASSWORD)) || refuseReceiver(this, 'next');
      return { value: state.step(), done: state.done };
    },
  }).next)();

export const helperPrototype = /* @__PURE__ */ createIteratorPrototype(
  helperNext,
  helperReturn,
  'Iterator Helper',
);

/** Makes the one object that runs `state`. */
export function createHelper<T>(state: HelperState<T>, prototype = helperPrototype): Helper<T> {
  return hide(Object.create(prototype), STATE_KEY, state);
}
