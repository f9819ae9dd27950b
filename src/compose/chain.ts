import { defineMethod, findSymbol, hasSymbol } from '../engine/intrinsics.js';
import { closeOnError } from '../protocol/close.js';
import { requireFunction } from '../protocol/errors.js';
import { createHelper, helperPrototype } from '../protocol/helper.js';
import { openSource } from '../protocol/open.js';
import { createRecord } from '../protocol/record.js';
import { sameItem, type Rule } from '../protocol/rule.js';
import { start } from '../protocol/start.js';
import type { Helper, Source, Step } from '../protocol/types.js';
import { createChainMethods, type ChainMethods } from './chain-methods.generated.js';
import { refuseUncalled } from './misuse.js';
import { requireSource } from './run-stages.js';

/** What `chain` returns. The type shares the function's name, so one import provides both. */
export interface chain<T> extends ChainMethods<T> {
  next(): IteratorResult<T, undefined>;
  next(): Step<T>;
  return(): IteratorResult<T, undefined>;
  return(): Step<T>;
  [Symbol.iterator](): chain<T>;
  /** `chain(stage(this))`. If the stage throws or returns no source, this chain is closed. */
  pipe<U>(stage: (source: chain<T>) => Source<U>): chain<U>;
}

/**
 * A chain's original methods. Code from the build plugin compares these with the methods on `chainPrototype`, to detect
 * whether the user has replaced one.
 */
export const chainMethods = /* @__PURE__ */ createChainMethods((state) =>
  createHelper(state, chainPrototype),
);

function createChainPrototype(methods: Record<string, unknown>): object {
  'use strict';
  const prototype = Object.create(helperPrototype);
  methods.pipe = function pipe(this: Helper<unknown>, stage: (source: unknown) => Source<unknown>): unknown {
    try {
      requireFunction('pipe', 'stage', stage);
      const result = stage(this);
      refuseUncalled(result, this);
      requireSource(result, 'pipe', 'the result of the stage');
      return chain(result);
    } catch (error) {
      throw closeOnError(createRecord('pipe', this), error);
    }
  };
  Object.keys(methods).forEach((name) => defineMethod(prototype, name, methods[name]));
  // This lets `using` work on an engine whose iterators are not disposable yet.
  const disposeKey = findSymbol('dispose');
  function dispose(this: Helper<unknown>): void {
    this.return();
  }
  if (disposeKey && !hasSymbol(prototype, disposeKey)) defineMethod(prototype, disposeKey, dispose);
  return prototype;
}

export const chainPrototype: object = /* @__PURE__ */ createChainPrototype(chainMethods);

/**
 * Makes a rule (what a helper does with each item) that passes all items on. `{}` would do the same, but only a rule
 * with `fn` gets the fast path in protocol/itemwise.ts.
 */
const passAllRule = (): Rule<unknown, unknown> => ({ fn: sameItem });

/**
 * Wraps a source in an iterator that has every lazy helper and every consumer as a method. It needs no
 * polyfill and changes no global, but it brings all those helpers into your bundle. Each lazy method
 * returns another chain.
 *
 * The method `pipe(stage)` adds a step of your own: it returns `chain(stage(this))`. If the stage throws
 * or returns no source, the chain is closed.
 *
 * @example
 * import { chain } from 'iterfuse';
 * chain([{ size: 3 }, {}, { size: 5 }]).filterMap((row) => row.size).slice(-1).toArray(); // => [5]
 */
export function chain<T>(source: Source<T>): chain<T> {
  const state = start(openSource(source, 'chain'), passAllRule, []);
  return createHelper(state, chainPrototype) as unknown as chain<T>;
}
