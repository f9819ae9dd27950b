import type { Socket } from '../streams/node-stream.js';
import type { Stage } from './stage.js';

/** How a close deals with what cannot be let go at once. */
export interface Patience {
  /** Waits, or not, for the close of a record that is being read for no caller. */
  readonly wait: (closed: Promise<void>, record: AsyncRecord) => Promise<void>;
  /** Puts off a socket's `destroy`. */
  readonly linger: ((socket: Socket, destroy: () => void) => void) | undefined;
}

/** Starts closing a record. With no `patience`, the close is awaited however long it takes. */
export type Close = (record: AsyncRecord, patience?: Patience) => Promise<void>;

/**
 * What does its own reading and closing, such as a helper that races its reads. To the runner it is a
 * source: asked for one item at a time, and closed once unless it has ended, also after its own error.
 */
export interface Driver<T> {
  next(this: void): Promise<IteratorResult<T, undefined>>;
  /** Stops its own work, and hands its sources to `close`. */
  close(close: Close, patience: Patience | undefined): Promise<void>;
}

/** An async source's iterator record. */
export interface AsyncRecord {
  /** For error messages: the helper that reads the iterator, and what it is to that helper. */
  readonly name: string;
  readonly subject: string;
  readonly iterator: object;
  /** Its results come at once, and their values are awaited. */
  readonly isSync: boolean;
  /** What it iterates, if that is an array. */
  array: readonly unknown[] | undefined;
  /** Unset until `fetchNext`, which comes after the arguments are checked. */
  next: unknown;
  /** It has no more to give, so it is neither read nor closed. */
  done: boolean;
  /** A call of `next` is under way. */
  isReading: boolean;
  /** Short cut: the iterator is our own helper, with this stage. */
  upstream: Stage | undefined;
  driver: Driver<unknown> | undefined;
  /** For items of our own making, which need no waiting: gives the next, or DONE. */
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
