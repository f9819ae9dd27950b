import { isFunction, iteratorKey, symbols } from '../engine/intrinsics.js';
import { isDone, iteratorStepValue } from '../protocol/cursor.js';
import { IteratorRecord } from '../protocol/record.js';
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

/** A record for our algorithms that steps `iterator` directly, and has no way to close it. */
export function unclosable<T>(name: string, iterator: IteratorLike<T>): IteratorRecord<T> {
  return new IteratorRecord(name, { next: () => iterator.next() });
}

/** `read` gives the result of each `next()` until `return()`. `restart` makes it iterable. */
export function createStdlibIterator<T>(
  read: () => unknown,
  restart: (() => unknown) | undefined,
): StdlibIterator<T> {
  let isClosed = false;
  const iterator = Object.defineProperties(
    {},
    {
      next: { value: () => (isClosed ? { done: true } : read()) },
      return: {
        value(...args: unknown[]) {
          isClosed = true;
          return args.length > 0 ? { value: args[0], done: true } : { done: true };
        },
      },
    },
  );
  if (restart && symbols.iterator) Object.defineProperty(iterator, symbols.iterator, { value: restart });
  return iterator as StdlibIterator<T>;
}

/**
 * Runs one of our algorithms over `iterator`, and wakes it before each step: as in @stdlib,
 * an error does not finish the result, re-entry is allowed, and the source's final result shows.
 */
export function adaptForStdlib<T, U>(
  name: string,
  iterator: IteratorLike<T>,
  build: (source: IteratorRecord<T>) => HelperState<U>,
): StdlibIterator<U> {
  let latest: { done?: boolean } | undefined;
  let hasEnded = false;
  const state = build(unclosable(name, { next: () => (latest = (iterator as Iterator<T>).next()) }));
  const { source, fn, items } = state;
  function read(): unknown {
    if (hasEnded) return { done: true };
    state.status = Status.Suspended;
    state.done = false;
    state.source = source;
    state.fn = fn;
    state.items = items;
    const value = iteratorStepValue(state);
    if (!isDone(value)) return { value, done: false };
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
