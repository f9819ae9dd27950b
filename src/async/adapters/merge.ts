import { readOptions } from '../../protocol/arguments.js';
import { SKIP } from '../../protocol/rule.js';
import { requireLimit } from '../protocol/arguments.js';
import { closeQuietly } from '../protocol/close.js';
import { closeReadAhead, createRead, driveAsync, type Read } from '../protocol/driver.js';
import { mayBeSource } from '../protocol/open.js';
import { finished } from '../protocol/promises.js';
import { createQueue, dequeue, enqueue } from '../protocol/queue.js';
import { createRace } from '../protocol/race.js';
import type { AsyncRecord, Driver } from '../protocol/record.js';
import type { AsyncHelper, AsyncItemOf, AsyncInput } from '../protocol/types.js';
import { openInner } from './flat-map.js';
import { openUnreached } from './internal/unreached.js';

export type MergeOptions = { readonly concurrency?: number | undefined };

export type MergeInput = AsyncInput<unknown> & object;

/** One open source. */
type Lane<T> = { readonly record: AsyncRecord; readonly read: Read<T> };

/** An item and where it came from or, with no lane, an error. */
type Arrival<T> = { readonly lane: Lane<T> | undefined; readonly value: unknown };

/** After opening so many in one go it takes a breath, since `sources` may be endless. */
const BURST = 1024;

function driveMerge<T>(sources: AsyncRecord, concurrency: number): Driver<T> {
  const race = createRace();
  const open = new Set<AsyncRecord>();
  const arrivals = createQueue<Arrival<T>>();
  let taken = 0;
  let isOpening = false;
  let hasOpenedAll = false;
  /** After an error or a close, nothing more is read. */
  let isStopped = false;
  let isClosed = false;

  const hasRoom = (): boolean => !isStopped && !hasOpenedAll && open.size < concurrency;

  function arrive(lane: Lane<T> | undefined, value: unknown): void {
    if (!isStopped) enqueue(arrivals, { lane, value });
    isStopped ||= !lane;
    race.wake();
  }

  const fail = (error: unknown): void => arrive(undefined, error);

  function readAhead(lane: Lane<T>): void {
    if (isStopped) return;
    lane.read().then(({ value, done }) => {
      if (!done) return arrive(lane, value);
      open.delete(lane.record);
      openMore();
      race.wake();
    }, fail);
  }

  function openLane(source: unknown): unknown {
    taken++;
    const record = openInner(source, 'merge', 'each source');
    // It may have been on its way when the close came.
    if (isClosed) return void closeQuietly(record);
    open.add(record);
    readAhead({ record, read: createRead<T>(record) });
    return hasRoom() && open.size % BURST > 0 ? SKIP : undefined;
  }

  // Eager, so that the streams of an array are all open, and will be closed, by the time of the first item.
  const readSources = createRead(sources, { decide: openLane }, true);

  async function openMore(): Promise<void> {
    if (isOpening) return;
    isOpening = true;
    try {
      while (hasRoom()) hasOpenedAll = !!(await readSources()).done;
    } catch (error) {
      fail(error);
    }
    isOpening = false;
    race.wake();
  }

  return {
    async next() {
      if (hasRoom()) openMore();
      while (!isClosed) {
        const arrival = dequeue(arrivals);
        if (arrival) {
          if (!arrival.lane) throw arrival.value;
          readAhead(arrival.lane);
          return { value: arrival.value as T, done: false };
        }
        if (hasOpenedAll && open.size === 0) break;
        await race.wait();
      }
      return finished();
    },
    close(close, patience) {
      isStopped = isClosed = true;
      race.wake();
      return closeReadAhead(Array.from(open).concat(openUnreached(sources, taken), sources), close, patience);
    },
  };
}

/**
 * Yields the items of several sources as they arrive. `sources` is a source of them, of which up to
 * `concurrency` are open at a time. An error or a close closes `sources` and every open one.
 *
 * @example
 * import { merge, toArray } from 'iterfuse/async';
 * await toArray(merge([[1, 2], ['a', 'b']])); // => [1, 'a', 2, 'b']
 */
export function merge<S extends MergeInput>(
  sources: AsyncInput<S>,
  options?: MergeOptions,
): AsyncHelper<AsyncItemOf<S>> {
  return driveAsync(sources, 'merge', (record) => {
    if (typeof options === 'object' && mayBeSource(options))
      throw new TypeError('merge: options must be an object of options, got a source; write merge([a, b])');
    const { concurrency = Infinity } = readOptions('merge', options);
    requireLimit('merge', 'options.concurrency', concurrency, true);
    return driveMerge<AsyncItemOf<S>>(record, concurrency);
  });
}
