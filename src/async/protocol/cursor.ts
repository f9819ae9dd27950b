// The internal step. Stages hand items on through plain calls, so only a source makes promises.
import { isFunction, isObject } from '../../engine/intrinsics.js';

/** Gets the outcome of a read: exactly one call, at once or later. It never throws. */
export interface Reader<T> {
  item(value: T): void;
  end(): void;
  fail(error: unknown): void;
}

export interface AsyncCursor<T> {
  read(reader: Reader<T>): void;
}

export const ignore = (): void => {};

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  isObject(value) && isFunction(value.then);
