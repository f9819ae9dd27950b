// The internal step. Stages hand items on through plain calls, so only a source makes promises.

/** Gets the outcome of a read: exactly one call, at once or later. It never throws. */
export interface Reader<T> {
  /** Gives true to read again, which saves a call through every stage. */
  item(value: T): boolean | void;
  end(): void;
  fail(error: unknown): void;
}

export interface AsyncCursor<T> {
  read(reader: Reader<T>): void;
}

export const ignore = (): void => {};

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  (typeof value === 'object' ? value !== null : typeof value === 'function') &&
  typeof (value as PromiseLike<unknown>).then === 'function';
