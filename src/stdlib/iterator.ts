import { dataDescriptor, findSymbol, isFunction, iteratorKey } from '../engine/intrinsics.js';
import { createRecord, type IteratorRecord } from '../protocol/record.js';
import { resume } from '../protocol/resume.js';
import { Status, type HelperState } from '../protocol/state.js';
import type { Step } from '../protocol/types.js';
import { requireIterator, type IteratorLike } from './arguments.js';

// The second signatures are those that @stdlib's declarations accept.
type StdlibMethods<T> = {
  next(): IteratorResult<T, unknown>;
  next(): Step<T>;
  return(value?: unknown): IteratorResult<T, unknown>;
  return(): Step<T>;
};

/** An iterator with @stdlib's ways. It is iterable only if its source is, and then starts afresh. */
export type StdlibIterator<T> = StdlibMethods<T> & {
  // Not recursive, so that a user's declaration file can spell it out.
  [Symbol.iterator](): IterableIterator<T, unknown> & StdlibMethods<T>;
};

/** A record for our rules that steps `iterator` directly, and has no way to close it. */
export function unclosable<T>(name: string, iterator: IteratorLike<T>): IteratorRecord<T> {
  return createRecord(name, { next: () => iterator.next() });
}

/** `read` gives the result of each `next()` until `return()`. `restart` makes it iterable. */
export function createStdlibIterator<T>(
  read: () => unknown,
  restart: (() => unknown) | undefined,
): StdlibIterator<T> {
  let isClosed = false;
  const iterator = {};
  function define(key: PropertyKey, method: unknown): void {
    Object.defineProperty(iterator, key, dataDescriptor(method, false, false));
  }
  define('next', () => (isClosed ? { done: true } : read()));
  define('return', (...args: unknown[]) => {
    isClosed = true;
    return args.length > 0 ? { value: args[0], done: true } : { done: true };
  });
  if (restart && findSymbol('iterator')) define(iteratorKey, restart);
  return iterator as StdlibIterator<T>;
}

/**
 * Runs one of our rules over `iterator`, and wakes it before each step: as in @stdlib,
 * an error does not finish the result, re-entry is allowed, and the source's final result shows.
 */
export function adaptForStdlib<T, U>(
  name: string,
  iterator: IteratorLike<T>,
  build: (source: IteratorRecord<T>) => HelperState,
): StdlibIterator<U> {
  let latest: { done?: boolean } | undefined;
  let hasEnded = false;
  const state = build(unclosable(name, { next: () => (latest = (iterator as Iterator<T>).next()) }));
  const { source, rule } = state;
  function read(): unknown {
    if (hasEnded) return { done: true };
    state.status = Status.Suspended;
    state.source = source;
    state.rule = rule;
    const value = resume(state);
    if ((state.status as Status) !== Status.Finished) return { value, done: false };
    hasEnded = true;
    return latest?.done ? latest : { done: true };
  }
  const iterable = iterator as unknown as Iterable<T>;
  function restart(): StdlibIterator<U> {
    const fresh = iterable[iteratorKey]();
    requireIterator(name, fresh);
    return adaptForStdlib(name, fresh, build);
  }
  return createStdlibIterator(read, isFunction(iterable[iteratorKey]) ? restart : undefined);
}
