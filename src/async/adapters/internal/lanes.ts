// The shared core of `merge` and `flatMapConcurrent`. It reads several sources at once, and yields their items as they
// arrive. The "list" is the outer source, and each of its items becomes an inner source. A "lane" is one of the
// `concurrency` slots. An item of the list holds a lane until its inner source has ended.
import { SKIP } from '../../../protocol/rule.js';
import { closeQuietly } from '../../protocol/close.js';
import { closeReadAhead, createRead, type Read } from '../../protocol/driver.js';
import { finished } from '../../protocol/promises.js';
import { createQueue, dequeue, enqueue } from '../../protocol/queue.js';
import { createRace } from '../../protocol/race.js';
import type { AsyncRecord, Driver } from '../../protocol/record.js';

/** Turns the items of the list into sources. */
export interface Supplier {
  /**
   * Called when `item` gets a lane. The supplier passes the opened source to `fill`, or an error to `fail`, at once
   * or later.
   */
  supply(item: unknown, fill: (record: AsyncRecord) => void, fail: (error: unknown) => void): void;
  /** Called after an error, when no more sources are wanted. */
  stop(): void;
  /** Called on a close, when no more sources are wanted. Returns any further opened sources that must be closed. */
  close(): AsyncRecord[];
}

/** A lane whose source is open. */
type Lane<T> = { readonly record: AsyncRecord; readonly read: Read<T> };

/** Either an item and the lane that it came from, or an error (in `value`) and no lane. */
type Arrival<T> = { readonly lane: Lane<T> | undefined; readonly value: unknown };

/**
 * Reading the list pauses for an await whenever the number of lanes in use reaches a multiple of this. An endless sync
 * list would otherwise be read in a loop that never lets the inner sources deliver an item.
 */
const LANES_PER_BURST = 1024;

export function driveLanes<T>(list: AsyncRecord, concurrency: number, supplier: Supplier): Driver<T> {
  const race = createRace();
  const open = new Set<AsyncRecord>();
  const arrivals = createQueue<Arrival<T>>();
  /** Counts the open sources, and the sources that the supplier is still preparing. */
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
    // The supplier may deliver a source after the close.
    if (isClosed) return void closeQuietly(record);
    open.add(record);
    readAhead({ record, read: createRead<T>(record) });
  }

  function takeLane(item: unknown): unknown {
    lanesTaken++;
    supplier.supply(item, fill, fail);
    return hasRoom() && lanesTaken % LANES_PER_BURST > 0 ? SKIP : undefined;
  }

  // With the last argument `true`, an item of a sync list is awaited only if it is a thenable. So all the sources in an
  // array start, as far as `concurrency` allows, before the first item is yielded.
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
    close(close, policy) {
      isStopped = isClosed = true;
      race.wake();
      return closeReadAhead(Array.from(open).concat(supplier.close(), list), close, policy);
    },
  };
}
