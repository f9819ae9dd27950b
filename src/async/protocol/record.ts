import type { Socket } from '../streams/node-stream.js';
import type { AsyncState } from './state.js';

/** How to close a source that cannot be released at once. */
export interface ClosePolicy {
  /** Decides how long to wait for `closed`, when `record` has a pending read whose result is no longer needed. */
  readonly wait: (closed: Promise<void>, record: AsyncRecord) => Promise<void>;
  /** Delays a socket's `destroy`, so that a last reply can be sent. See streams/linger.ts. */
  readonly linger: ((socket: Socket, destroy: () => void) => void) | undefined;
}

/** Starts closing a record. With no `policy`, the close is awaited however long it takes. */
export type Close = (record: AsyncRecord, policy?: ClosePolicy) => Promise<void>;

/**
 * A driver does its own reading and closing, which a rule cannot do. Examples are `timeout`, which races each read
 * against a timer, and the wrapper of a Node stream.
 *
 * The runner (run.ts) treats a driver as a source, and asks it for one item at a time. Unless the driver has ended,
 * the runner closes it once, even if the driver's own `next` has rejected.
 */
export interface Driver<T> {
  next(this: void): Promise<IteratorResult<T, undefined>>;
  /** Stops the driver's work, and passes each of its sources to `close`. */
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
  /** The iterator's `next` method. `fetchNext` sets this after the helper's arguments have been checked. */
  next: unknown;
  /** Set once the iterator must be neither read nor closed again, as after its end, an error or a close. */
  done: boolean;
  /** Whether a call of `next` is pending. */
  isReading: boolean;
  /** The iterator's state, if the iterator is one of our helpers. The runner then skips `next` and uses the state. */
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
