import { callWithSource } from '../compose/stage.js';
import { defineMethod, type AnyFunction } from '../engine/intrinsics.js';
import { mismatch, requireFunction } from '../protocol/errors.js';
import { abortable } from './adapters/abortable.js';
import { batch, type BatchOptions } from './adapters/batch.js';
import { flatMapConcurrent, type FlatConcurrentOptions } from './adapters/flat-map-concurrent.js';
import { lines, type Chunk, type LinesOptions } from './adapters/lines.js';
import { mapConcurrent, type ConcurrentCallback, type ConcurrentOptions } from './adapters/map-concurrent.js';
import { merge, type MergeInput, type MergeOptions } from './adapters/merge.js';
import { timeout } from './adapters/timeout.js';
import type { AsyncChainMethods } from './chain-methods.generated.js';
import { closeQuietly } from './protocol/close.js';
import { asyncHelperPrototype, createAsyncHelper } from './protocol/helper.js';
import { fetchNext, mayBeSource, openAsyncSource } from './protocol/open.js';
import { ignore } from './protocol/promises.js';
import { createAsyncRecord } from './protocol/record.js';
import { createAsyncState, findAsyncState } from './protocol/state.js';
import type { AsyncHelper, AsyncItemOf, AsyncInput, SignalLike } from './protocol/types.js';
import * as twins from './twins.generated.js';

/** What `chain` returns. It shares the function's name, so one import gives both. */
export interface chain<T> extends AsyncChainMethods<T>, AsyncHelper<T> {
  [Symbol.asyncIterator](): chain<T>;
  /** Closes the chain as `return()` does, and rejects with `error`. */
  throw(error?: unknown): Promise<IteratorResult<T, undefined>>;
  /** Passes items on until `signal` aborts. */
  abortable(signal: SignalLike): chain<T>;
  /** `map` with up to `concurrency` callbacks running. */
  mapConcurrent<U>(fn: ConcurrentCallback<T, U>, options: ConcurrentOptions): chain<U>;
  /** Yields the items of the sources that `fn` returns or resolves to, as they arrive. */
  flatMapConcurrent<S extends MergeInput>(
    fn: ConcurrentCallback<T, S>,
    options: FlatConcurrentOptions,
  ): chain<AsyncItemOf<S>>;
  /** Treats each item of this chain as a source, and yields the items of those sources as they arrive. */
  merge<S extends MergeInput>(this: AsyncIterable<S>, options?: MergeOptions): chain<AsyncItemOf<S>>;
  /** Yields arrays of up to `size` items. Each is ready at most `maxWait` milliseconds after its first item. */
  batch(options: BatchOptions): chain<T[]>;
  /** Passes items on, and rejects a read that takes longer than `ms`. */
  timeout(ms: number): chain<T>;
  /** Yields the lines in this chain's items, which must be chunks of text or bytes. */
  lines(this: AsyncIterable<Chunk>, options?: LinesOptions): chain<string>;
  /** Returns `chain(stage(this))`. If the stage throws or returns no source, this chain is closed. */
  pipe<U>(stage: (source: chain<T>) => AsyncInput<U>): chain<U>;
}

function pipeThrough(source: AsyncHelper<unknown>, stage: (source: unknown) => AsyncInput<unknown>): unknown {
  try {
    requireFunction('pipe', 'stage', stage);
    const result: unknown = stage(source);
    if (typeof result === 'string' || mayBeSource(result)) return chain(result as AsyncInput<unknown>);
    // The stage was probably a function such as `toArray`, which returns a promise. The caller never gets that promise,
    // so we must keep a rejection from going unhandled.
    if (result instanceof Promise) result.catch(ignore);
    throw mismatch('pipe', 'the result of the stage', 'an iterable or an iterator', result);
  } catch (error) {
    closeQuietly(createAsyncRecord('pipe', source));
    throw error;
  }
}

function createChainPrototype(): object {
  'use strict';
  const prototype = Object.create(asyncHelperPrototype);
  function addMethods(helpers: Record<string, AnyFunction>): void {
    Object.keys(helpers).forEach((name) => {
      function method(this: unknown, ...args: unknown[]): unknown {
        const result = callWithSource(helpers[name], this, args);
        return findAsyncState(result) ? Object.setPrototypeOf(result, prototype) : result;
      }
      defineMethod(prototype, name, method);
    });
  }
  addMethods(twins);
  addMethods({
    abortable,
    batch,
    flatMapConcurrent,
    lines,
    mapConcurrent,
    merge,
    timeout,
    pipe: pipeThrough,
  });
  return prototype;
}

const chainPrototype = /* @__PURE__ */ createChainPrototype();

/**
 * Wraps a source in an async iterator that has the async helpers as methods, except for `concat`, `peek`
 * and `tee`. Lazy methods return another chain, and consumers return a promise. The method `pipe(stage)`
 * adds a step of your own, and returns `chain(stage(this))`.
 *
 * @example
 * import { chain } from 'iterfuse/async';
 * await chain([1, 2, 3]).map(async (n) => n * 2).slice(-2).toArray(); // => [4, 6]
 */
export function chain<T>(source: AsyncInput<T>): chain<T> {
  return createAsyncHelper(
    createAsyncState(fetchNext(openAsyncSource(source, 'chain')), {}),
    chainPrototype,
  ) as chain<T>;
}
