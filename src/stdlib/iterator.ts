import { dataDescriptor, findSymbol, isFunction, iteratorKey } from '../engine/intrinsics.js';
import { createRecord, type IteratorRecord } from '../protocol/record.js';
import type { Step } from '../protocol/types.js';
import { requireIterator, type IteratorLike } from './arguments.js';
import type { Reader } from './reader.js';

// Each method has a second overload, so that our iterators are assignable to @stdlib's own iterator type.
type StdlibMethods<T> = {
  next(): IteratorResult<T, unknown>;
  next(): Step<T>;
  return(value?: unknown): IteratorResult<T, unknown>;
  return(): Step<T>;
};

/**
 * An iterator that behaves like those of @stdlib. One that wraps another iterator has a `Symbol.iterator` method only
 * if the wrapped iterator does. The method returns a new iterator, not `this`.
 */
export type StdlibIterator<T> = StdlibMethods<T> & {
  // Returning `StdlibIterator<T>` would make the type recursive. TypeScript could then not write the type out inline in
  // a user's declaration file.
  [Symbol.iterator](): IterableIterator<T, unknown> & StdlibMethods<T>;
};

/**
 * Wraps `iterator` in a record, the object through which helpers read and close a source. The wrapper forwards only
 * `next()`, so a helper can never close `iterator`.
 */
export function createUnclosableRecord<T>(name: string, iterator: IteratorLike<T>): IteratorRecord<T> {
  return createRecord(name, { next: () => iterator.next() });
}

/**
 * Makes an iterator whose `next()` calls `read`, until the iterator is closed with `return()`. `restart`, if given,
 * becomes the `Symbol.iterator` method.
 */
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

/** Makes an @stdlib-style iterator over `source`. `createReader` returns the function that implements `next()`. */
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
