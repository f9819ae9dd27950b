// What the helpers that do their own reading share.
import type { Rule } from '../../protocol/rule.js';
import { createAsyncHelper } from './helper.js';
import { fetchNext } from './open.js';
import { ignore, settleBoth } from './promises.js';
import { createRace } from './race.js';
import { createDriverRecord, type AsyncRecord, type Close, type Driver, type Patience } from './record.js';
import { run } from './run.js';
import { createStage } from './stage.js';
import { withSource } from './start.js';
import { hasTimers, startDeadline, startExtraWait } from './timers.js';
import type { AsyncHelper } from './types.js';

export const createDriverHelper = <U>(name: string, driver: Driver<U>): AsyncHelper<U> =>
  createAsyncHelper(createStage(fetchNext(createDriverRecord(name, driver)), {}));

/** A lazy helper over the driver that `drive` makes, after it has checked the arguments. */
export function driveAsync<U>(
  source: unknown,
  name: string,
  drive: (source: AsyncRecord) => Driver<U>,
): AsyncHelper<U> {
  return withSource(source, name, (record) => createDriverHelper(name, drive(record)));
}

export type Read<T> = () => Promise<IteratorResult<T, undefined>>;

/** Gives the function that reads `source`, through `rule`. `isEager` is for `run`. */
export function createRead<T>(source: AsyncRecord, rule: Rule<any, T> = {}, isEager?: boolean): Read<T> {
  const stage = createStage(source.next ? source : fetchNext(source), rule);
  return () => run(stage, true, isEager) as ReturnType<Read<T>>;
}

/** A generator cannot be interrupted, so its close waits for a read that may never settle. That read gets this long. */
const GRACE_MS = 100;

const withGrace: Patience = {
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

/** Closes sources that may be being read ahead, all at once. The first one's error wins. */
export function closeReadAhead(
  sources: readonly AsyncRecord[],
  close: Close,
  patience = withGrace,
): Promise<void> {
  return sources.map((source) => close(source, patience)).reduce(settleBoth, Promise.resolve());
}
