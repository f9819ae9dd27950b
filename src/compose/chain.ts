import { methodDescriptor, symbols } from '../engine/intrinsics.js';
import { runOrClose } from '../protocol/close.js';
import { requireFunction } from '../protocol/errors.js';
import { createHelper, helperPrototype } from '../protocol/helper.js';
import { openSource } from '../protocol/open.js';
import { IteratorRecord } from '../protocol/record.js';
import { SequenceState } from '../protocol/sequence.js';
import { getIteratorDirect } from '../protocol/step.js';
import type { Helper, Source, Step } from '../protocol/types.js';
import { createChainMethods, type ChainMethods } from './chain-methods.js';
import { refuseUncalled } from './misuse.js';
import { requireSource } from './run-stages.js';

/** What `chain` returns. It shares the function's name, so one import gives both. */
export interface chain<T> extends ChainMethods<T> {
  next(): IteratorResult<T, undefined>;
  next(): Step<T>;
  return(): IteratorResult<T, undefined>;
  return(): Step<T>;
  [Symbol.iterator](): chain<T>;
  /** `chain(stage(this))`. If the stage throws or returns no source, this chain is closed. */
  pipe<U>(stage: (source: chain<T>) => Source<U>): chain<U>;
}

function createChainPrototype(): object {
  'use strict';
  const prototype = Object.create(helperPrototype);
  const methods: Record<string, unknown> = createChainMethods((state) => createHelper(state, prototype));
  methods.pipe = function pipe(this: Helper<unknown>, stage: (source: unknown) => Source<unknown>): unknown {
    return runOrClose(new IteratorRecord('pipe', this), () => {
      requireFunction('pipe', 'stage', stage);
      const result = stage(this);
      refuseUncalled(result, this);
      requireSource(result, 'pipe', 'the result of the stage');
      return chain(result);
    });
  };
  Object.keys(methods).forEach((name) =>
    Object.defineProperty(prototype, name, methodDescriptor(methods[name])),
  );
  // For `using` on an engine whose iterators are not disposable yet.
  const disposeKey = (symbols as { dispose?: symbol }).dispose;
  function dispose(this: Helper<unknown>): void {
    this.return();
  }
  if (disposeKey && !(disposeKey in prototype))
    Object.defineProperty(prototype, disposeKey, methodDescriptor(dispose));
  return prototype;
}

const chainPrototype = /* @__PURE__ */ createChainPrototype();

const nothingFollows = (): boolean => false;

/**
 * An iterator with every one-source helper as a method, whether or not a polyfill is installed.
 * Lazy methods return a chain.
 *
 * @example
 * import { chain } from 'iterfuse';
 * chain([{ size: 3 }, {}, { size: 5 }]).filterMap((row) => row.size).slice(-1).toArray(); // => [5]
 */
export function chain<T>(source: Source<T>): chain<T> {
  const record = openSource(source, 'chain');
  const state = new SequenceState<T>(record, nothingFollows);
  state.enter(record, getIteratorDirect(record));
  return createHelper(state, chainPrototype) as unknown as chain<T>;
}
