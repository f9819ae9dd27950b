import { requireLimit } from '../../protocol/arguments.js';
import { requireObject } from '../../protocol/errors.js';
import { SKIP } from '../../protocol/rule.js';
import { requireTime } from '../protocol/arguments.js';
import { closeReadAhead, createRead, driveAsync } from '../protocol/driver.js';
import { finished, ignore } from '../protocol/promises.js';
import { createRace } from '../protocol/race.js';
import type { AsyncRecord, Driver } from '../protocol/record.js';
import { startTimer, startEventLoopTurn } from '../protocol/timers.js';
import type { AsyncHelper, AsyncInput } from '../protocol/types.js';

/**
 * At least one of the two options is required. A union type could enforce that, but users could then no longer write
 * `interface Mine extends BatchOptions`.
 */
export type BatchOptions = { readonly size?: number | undefined; readonly maxWait?: number | undefined };

function driveBatches<T>(source: AsyncRecord, size: number, maxWait: number): Driver<T[]> {
  const race = createRace();
  let items: T[] = [];
  let stopTimer = ignore;
  let isDue = false;
  let isAsked = false;
  let isClosed = false;
  let hasEnded = false;
  let failure: { error: unknown } | undefined;
  let gathering: Promise<void> | undefined;

  const wantsMore = (): boolean => isAsked && !isClosed && !hasEnded && !isDue && items.length < size;

  function onDue(): void {
    isDue = true;
    race.wake();
  }

  // `decide` is called for each item. When it returns SKIP, the same `read()` goes on to the next item. One `read()`
  // can thus fill a whole batch, without creating an extra promise for each item.
  const read = createRead(source, {
    decide(item: T) {
      if (!isClosed && items.push(item) === 1 && size > 1) stopTimer = startTimer(maxWait, onDue);
      return wantsMore() ? SKIP : undefined;
    },
  });

  async function gather(): Promise<void> {
    try {
      hasEnded = !!(await read()).done;
    } catch (error) {
      hasEnded = true;
      failure = { error };
    }
    gathering = undefined;
  }

  function takeItems(): T[] {
    const taken = items;
    items = [];
    isDue = isAsked = false;
    stopTimer();
    return taken;
  }

  return {
    async next() {
      isAsked = true;
      if (isDue) {
        // `maxWait` ran out before the consumer asked for this batch, and the source may have more items ready by now.
        // The batch gets one turn of the event loop to collect them.
        isDue = false;
        stopTimer = startEventLoopTurn(onDue);
      }
      while (wantsMore()) await race.wait((gathering ||= gather()));
      const value = takeItems();
      if (value.length > 0) return { value, done: false };
      if (failure) throw failure.error;
      return finished();
    },
    close(close, policy) {
      isClosed = true;
      takeItems();
      race.wake();
      return closeReadAhead([source], close, policy);
    },
  };
}

/**
 * Collects items into arrays. A batch is ready when it has `options.size` items, or `options.maxWait`
 * milliseconds after its first item arrived. You must give at least one of the two. A batch is never
 * empty.
 *
 * If the source fails, you first get the items collected so far, and then the error. If you close the
 * iterator, those items are dropped.
 *
 * It reads only while you are waiting for a batch. An item that arrives too late for its batch starts the
 * next one. If that batch is overdue by the time you ask for it, it still takes the items that the source
 * has ready.
 *
 * @example
 * import { batch, toArray } from 'iterfuse/async';
 * await toArray(batch([1, 2, 3], { size: 2, maxWait: 1000 })); // => [[1, 2], [3]]
 */
export function batch<T>(source: AsyncInput<T>, options: BatchOptions): AsyncHelper<T[]> {
  return driveAsync(source, 'batch', (record) => {
    const { size, maxWait } = requireObject('batch', 'options', options);
    if (size === undefined && maxWait === undefined)
      throw new TypeError('batch: options must have a size, a maxWait or both, got neither');
    if (size !== undefined) requireLimit('batch', 'options.size', size, true);
    if (maxWait !== undefined) requireTime('batch', 'options.maxWait', maxWait);
    return driveBatches<T>(record, size ?? Infinity, maxWait ?? Infinity);
  });
}
