// Reads several sources at once, and yields their items as they arrive.
import { SKIP } from '../../../protocol/rule.js';
import { closeQuietly } from '../../protocol/close.js';
import { closeReadAhead, createRead, type Read } from '../../protocol/driver.js';
import { finished } from '../../protocol/promises.js';
import { createQueue, dequeue, enqueue } from '../../protocol/queue.js';
import { createRace } from '../../protocol/race.js';
import type { AsyncRecord, Driver } from '../../protocol/record.js';

/** How the items of the list become sources. */
export interface Supplier {
  /** The item has a lane from now on. Sooner or later it must `fill` that, or `fail`. */
  supply(item: unknown, fill: (record: AsyncRecord) => void, fail: (error: unknown) => void): void;
  /** After an error, no further source is wanted. */
  stop(): void;
  /** Nor after a close. Gives what else to close. */
  close(): AsyncRecord[];
}

/** One open source. */
type Lane<T> = { readonly record: AsyncRecord; readonly read: Read<T> };

/** An item and where it came from or, with no lane, an error. */
type Arrival<T> = { readonly lane: Lane<T> | undefined; readonly value: unknown };

/** After taking so many lanes in one go it takes a breath, since the list may be endless. */
const BURST = 1024;

export function driveLanes<T>(list: AsyncRecord, concurrency: number, supplier: Supplier): Driver<T> {
  const race = createRace();
  const open = new Set<AsyncRecord>();
  const arrivals = createQueue<Arrival<T>>();
  /** Those of the open sources, and of the sources on their way. */
  let lanesTaken = 0;
  let isReadingList = false;
  let hasListEnded = false;
  /** After an error or a close, nothing more is read. */
  let isStopped = false;
  let isClosed = false;

  const hasRoom = (): boolean => !isStopped && !hasListEnded && lanesTaken < concurrency;

  function arrive(lane: Lane<T> | undefined, value: unknown): void {
    if (!isStopped) enqueue(arrivals, { lane, value });
    race.wake();
  }

  function fail(error: unknown): void {
    arrive(undefined, error);
    isStopped = true;
    supplier.stop();
  }

  function readAhead(lane: Lane<T>): void {
    if (isStopped) return;
    lane.read().then(({ value, done }) => {
      if (!done) return arrive(lane, value);
      open.delete(lane.record);
      lanesTaken--;
      readList();
      race.wake();
    }, fail);
  }

  function fill(record: AsyncRecord): void {
    // It may have been on its way when the close came.
    if (isClosed) return void closeQuietly(record);
    open.add(record);
    readAhead({ record, read: createRead<T>(record) });
  }

  function takeLane(item: unknown): unknown {
    lanesTaken++;
    supplier.supply(item, fill, fail);
    return hasRoom() && lanesTaken % BURST > 0 ? SKIP : undefined;
  }

  // Eager, so that the sources of an array all start before the first item.
  const takeLanes = createRead(list, { decide: takeLane }, true);

  async function readList(): Promise<void> {
    if (isReadingList) return;
    isReadingList = true;
    try {
      while (hasRoom()) hasListEnded = !!(await takeLanes()).done;
    } catch (error) {
      fail(error);
    }
    isReadingList = false;
    race.wake();
  }

  return {
    async next() {
      if (hasRoom()) readList();
      while (!isClosed) {
        const arrival = dequeue(arrivals);
        if (arrival) {
          if (!arrival.lane) throw arrival.value;
          readAhead(arrival.lane);
          return { value: arrival.value as T, done: false };
        }
        if (hasListEnded && lanesTaken === 0) break;
        await race.wait();
      }
      return finished();
    },
    close(close, patience) {
      isStopped = isClosed = true;
      race.wake();
      return closeReadAhead(Array.from(open).concat(supplier.close(), list), close, patience);
    },
  };
}
