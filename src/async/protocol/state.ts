import { reveal } from '../../engine/hidden-state.js';
import { mismatch } from '../../protocol/errors.js';
import { completeRule, type CompleteRule, type Rule } from '../../protocol/rule.js';
import { createQueue, dequeue, enqueue, type Queue } from './queue.js';
import type { AsyncRecord } from './record.js';

/**
 * The progress of one async helper: its source, its pending reads, and its rule, which says what to do with each item
 * (src/protocol/rule.ts). A state serves one read at a time, and other reads wait for their turn. The sync helpers have
 * `HelperState` for the same purpose.
 */
export interface AsyncState {
  rule: CompleteRule;
  source: AsyncRecord;
  /** For a helper that flattens, such as `flatMap`: the inner iterator whose items are being passed on. */
  inner: AsyncRecord | undefined;
  /** For a helper that flattens: turns the result of the user's callback into the next `inner`. */
  open: ((result: any) => AsyncRecord) | undefined;
  /**
   * A fast path for `next()`. It returns the result if that is ready, or `undefined` to fall back to `run` (run.ts).
   */
  answerAtOnce: ((state: AsyncState) => Promise<IteratorResult<unknown>> | undefined) | undefined;
  /** How many items have been read from `source`. */
  index: number;
  /**
   * Who gets the item being read: the state of the next helper in the chain, or this state itself if outside code
   * asked for the item, as by calling `next()`. It is `undefined` while no read is in progress.
   */
  reader: AsyncState | undefined;
  /** The reads that wait for their turn. Each callback gets `false` if the state is closed before that turn. */
  readonly waiting: Queue<(hasTurn: boolean) => void>;
  /** Whether the state has ended or been closed. A stopped state starts no more reads of its sources. */
  isStopped: boolean;
  /** Whether the state was closed from outside, as by `return()`. New reads then end at once instead of waiting. */
  isClosedByReader: boolean;
  /** Resolves when the sources have finished closing, even if closing failed. */
  closing: Promise<void> | undefined;
}

export const createAsyncState = (
  source: AsyncRecord,
  rule: Rule<never, unknown>,
  open?: AsyncState['open'],
): AsyncState => ({
  rule: completeRule(rule),
  source,
  inner: undefined,
  open,
  answerAtOnce: undefined,
  index: 0,
  reader: undefined,
  waiting: createQueue(),
  isStopped: false,
  isClosedByReader: false,
  closing: undefined,
});

/** Queues a read on a busy state. Resolves to `true` on the read's turn, or `false` if the state is closed first. */
export const waitForTurn = (state: AsyncState): Promise<boolean> =>
  new Promise((resolve) => (state.isClosedByReader ? resolve(false) : enqueue(state.waiting, resolve)));

/**
 * Ends the current read, lets the next waiting read start, and returns the `reader` that was served. A stopped
 * state also drops its source, callback and buffer, so that they can be garbage-collected.
 */
export const endTurn = (state: AsyncState): AsyncState => {
  const reader = state.reader!;
  if (state.isStopped) state.rule = state.source = state.inner = state.open = undefined as never;
  if (state.waiting.first === undefined) state.reader = undefined;
  else dequeue(state.waiting)!(true);
  return reader;
};

export const ASYNC_STATE_KEY = '[[AsyncHelper]]';

/** Returns the state of `value`, if `value` is one of our async helpers. */
export const findAsyncState = (value: unknown): AsyncState | undefined =>
  reveal(value, ASYNC_STATE_KEY, value && (value as Record<string, unknown>)[ASYNC_STATE_KEY]);

export function rejectReceiver(receiver: unknown, method: string): Promise<never> {
  return Promise.reject(mismatch(method, 'this', 'an async iterator helper', receiver));
}
