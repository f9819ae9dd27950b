import type { Socket } from '../streams/node-stream.js';
import type { AsyncState } from './state.js';

/**
 * How to close a source that cannot be closed at once. One such source is an iterator whose `next()` is still
 * pending. Another is a server's socket, over which the user may still want to send a reply.
 */
export interface ClosePolicy {
  /**
   * Decides how long to wait for an iterator whose `return()` was called while its `next()` was pending. `closed`
   * settles when that `return()` does, which may be never. The caller awaits only the promise that `wait` returns, so
   * `wait` can give up by resolving early. `record` holds the iterator (see `AsyncRecord` below).
   */
  readonly wait: (closed: Promise<void>, record: AsyncRecord) => Promise<void>;
  /** Delays a socket's `destroy`, so that a last reply can be sent. See streams/linger.ts. */
  readonly linger: ((socket: Socket, destroy: () => void) => void) | undefined;
}

/**
 * Starts closing the iterator in `record`. With no `policy`, the promise waits for `return()` however long that takes,
 * unless a helper that reads ahead sets its own limit (`closeReadAhead` in driver.ts).
 */
export type Close = (record: AsyncRecord, policy?: ClosePolicy) => Promise<void>;

/**
 * Most helpers only say what to do with each item, and leave reading and closing to the runner (run.ts). A driver does
 * its own reading and closing. Examples are `timeout`, which races each read against a timer, and the wrapper of a Node
 * stream.
 *
 * The runner treats a driver as a source, and asks it for one item at a time. The runner calls `close` at most once. It
 * does so even after `next` has rejected, but not after `next` has reported `done`.
 */
export interface Driver<T> {
  next(this: void): Promise<IteratorResult<T, undefined>>;
  /** Stops the driver's work, and passes each of its sources to the function given as the first argument. */
  close(close: Close, policy: ClosePolicy | undefined): Promise<void>;
}

/**
 * A record holds an opened source: its iterator, its `next` method and how far reading has got. It is our version
 * of the standard's Iterator Record.
 */
export interface AsyncRecord {
  /** For error messages: `name` is the helper that reads the iterator, and `subject` is a label such as "source". */
  readonly name: string;
  readonly subject: string;
  readonly iterator: object;
  /** Whether the iterator is synchronous. If so, the runner awaits each value instead of each result of `next`. */
  readonly isSync: boolean;
  /** The iterable that was opened, if it is an array. `merge` uses this to find the sources it has not reached. */
  array: readonly unknown[] | undefined;
  /** The iterator's `next` method. `fetchNext` (open.ts) sets this after the helper's arguments have been checked. */
  next: unknown;
  /**
   * Set when the iterator has ended, failed or been closed. After that, we call neither its `next` nor its `return`.
   */
  done: boolean;
  /** Whether a call of `next` is pending. */
  isReading: boolean;
  /**
   * If the iterator is one of our helpers, this is the object that tracks that helper's progress (state.ts). The runner
   * then works on that object directly, and does not call `next`.
   */
  upstream: AsyncState | undefined;
  driver: Driver<unknown> | undefined;
  /** Replaces `next` for items that we make ourselves and need not await. It returns the next item, or DONE. */
  produce: (() => unknown) | undefined;
}

export const createAsyncRecord = (
  name: string,
  iterator: object,
  isSync = false,
  subject = 'source',
): AsyncRecord => ({
  name,
  subject,
  iterator,
  isSync,
  array: undefined,
  next: undefined,
  done: false,
  isReading: false,
  upstream: undefined,
  driver: undefined,
  produce: undefined,
});

export function createDriverRecord(name: string, driver: Driver<unknown>): AsyncRecord {
  const record = createAsyncRecord(name, driver);
  record.driver = driver;
  return record;
}

export function createProducerRecord(name: string, produce: () => unknown): AsyncRecord {
  const record = createAsyncRecord(name, Object.create(null));
  record.produce = produce;
  return record;
}
