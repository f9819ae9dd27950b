import { dataDescriptor, findSymbol, isFunction, iteratorKey } from '../engine/intrinsics.js';
import { createRecord, type IteratorRecord } from '../protocol/record.js';
import type { Step } from '../protocol/types.js';
import { requireIterator, type IteratorLike } from './arguments.js';
import type { Reader } from './reader.js';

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

/** The iterator over what `createReader` makes of `source`. */
export function adaptForStdlib<T, U>(
  name: string,
  source: IteratorLike<T>,
  createReader: (iterator: Iterator<T>) => Reader,
): StdlibIterator<U> {
  const iterable = source as unknown as Iterable<T>;
  function restart(): StdlibIterator<U> {
    const fresh = iterable[iteratorKey]();
    requireIterator(name, fresh);
    return adaptForStdlib(name, fresh, createReader);
  }
  const read = createReader(source as Iterator<T>);
  return createStdlibIterator(read, isFunction(iterable[iteratorKey]) ? restart : undefined);
}
