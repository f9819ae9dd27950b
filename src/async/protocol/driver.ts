// Shared code for drivers. A driver is an object with `next` and `close` methods, for a helper such as `timeout` that
// does its own reading and closing. See `Driver` in record.ts.
import type { Rule } from '../../protocol/rule.js';
import { createAsyncHelper } from './helper.js';
import { fetchNext } from './open.js';
import { ignore, settleBoth } from './promises.js';
import { createRace } from './race.js';
import { createDriverRecord, type AsyncRecord, type Close, type Driver, type ClosePolicy } from './record.js';
import { run } from './run.js';
import { createAsyncState } from './state.js';
import { withSource } from './start.js';
import { hasTimers, startDeadline, startExtraWait } from './timers.js';
import type { AsyncHelper } from './types.js';

export const createDriverHelper = <U>(name: string, driver: Driver<U>): AsyncHelper<U> =>
  createAsyncHelper(createAsyncState(fetchNext(createDriverRecord(name, driver)), {}));

/** Creates a lazy helper that reads from a driver. `drive` checks the helper's arguments and returns the driver. */
export function driveAsync<U>(
  source: unknown,
  name: string,
  drive: (source: AsyncRecord) => Driver<U>,
): AsyncHelper<U> {
  return withSource(source, name, (record) => createDriverHelper(name, drive(record)));
}

export type Read<T> = () => Promise<IteratorResult<T, undefined>>;

/**
 * Returns a function that reads the next item of `source`. `rule` may change or skip items, and by default passes them
 * all on. With `isEager`, the values of a sync source are awaited only if they are thenables.
 */
export function createRead<T>(source: AsyncRecord, rule: Rule<any, T> = {}, isEager?: boolean): Read<T> {
  const state = createAsyncState(source.next ? source : fetchNext(source), rule);
  return () => run(state, true, isEager) as ReturnType<Read<T>>;
}

/**
 * How long to wait for a source to close while a read of that source is pending. An async generator queues `return()`
 * behind the read, and the read may never settle.
 */
const GRACE_MS = 100;

const gracePolicy: ClosePolicy = {
  async wait(closed, record) {
    const race = createRace();
    const giveUp = (): unknown => record.isReading && race.wake();
    const stopTimer = hasTimers() ? startDeadline(GRACE_MS, giveUp, startExtraWait) : ignore;
    try {
      await race.wait(closed);
    } finally {
      stopTimer();
    }
  },
  linger: undefined,
};

/**
 * Starts closing all of `sources` at once. A helper that reads ahead may have left a read pending on a source. By
 * default, we stop waiting for such a source after `GRACE_MS`. If several closes fail, the error of the earliest source
 * in the array is thrown.
 */
export function closeReadAhead(
  sources: readonly AsyncRecord[],
  close: Close,
  policy = gracePolicy,
): Promise<void> {
  return sources.map((source) => close(source, policy)).reduce(settleBoth, Promise.resolve());
}
