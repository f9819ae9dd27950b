import { isObject } from '../../engine/intrinsics.js';
import { readOptions, requireLimit } from '../../protocol/arguments.js';
import {
  append,
  createBacklog,
  createBranches,
  hasItem,
  leaveBacklog,
  takeItem,
  type Branches,
  type Place,
} from '../../sources/internal/backlog.js';
import { closeQuietly } from '../protocol/close.js';
import { closeReadAhead, createRead } from '../protocol/driver.js';
import { createAsyncHelper } from '../protocol/helper.js';
import { fetchNext, openAsyncSource } from '../protocol/open.js';
import { finished } from '../protocol/promises.js';
import { createRace, type Race } from '../protocol/race.js';
import { createDriverRecord, type AsyncRecord, type Driver } from '../protocol/record.js';
import { createStage } from '../protocol/stage.js';
import type { AsyncHelper, AsyncInput } from '../protocol/types.js';

export type TeeOptions = { readonly maxAhead?: number | undefined };

function wakeAll(waiting: Race[]): void {
  while (waiting.length > 0) waiting.pop()!.wake();
}

export function branchOutAsync<T>(source: AsyncRecord, count: number, maxAhead: number): AsyncHelper<T>[] {
  const backlog = createBacklog();
  const read = createRead(source);
  let isReading = false;
  /** How many items each branch has had. A closed one holds nobody up. */
  const positions: number[] = Array(count).fill(0);
  /** The branches that wait for the read under way, and those that wait for a slower branch. */
  const awaitingItem: Race[] = [];
  const heldUp: Race[] = [];

  const isTooFarAhead = (index: number): boolean =>
    maxAhead < Infinity && positions.some((other) => positions[index] - other >= maxAhead);

  function moveTo(index: number, position: number): void {
    positions[index] = position;
    wakeAll(heldUp);
  }

  function end(hasFailed: boolean, error?: unknown): void {
    backlog.end = { hasFailed, error };
    wakeAll(awaitingItem);
  }

  function receive({ value, done }: IteratorResult<unknown>): void {
    if (done) return end(false);
    append(backlog, value);
    isReading = false;
    wakeAll(awaitingItem);
  }

  const fail = (error: unknown): void => end(true, error);

  function askForItem(race: Race): void {
    awaitingItem.push(race);
    if (isReading) return;
    isReading = true;
    read().then(receive, fail);
  }

  function driveBranch(place: Place, index: number): Driver<T> {
    const race = createRace();
    let isClosed = false;
    return {
      async next() {
        while (!isClosed) {
          if (hasItem(place)) {
            moveTo(index, positions[index] + 1);
            return { value: takeItem(place) as T, done: false };
          }
          if (backlog.end?.hasFailed) throw backlog.end.error;
          if (backlog.end) break;
          // The wait comes first, as the source may close this branch while it is read.
          const woken = race.wait();
          if (isTooFarAhead(index)) heldUp.push(race);
          else askForItem(race);
          await woken;
        }
        return finished();
      },
      async close(close, patience) {
        isClosed = true;
        race.wake();
        moveTo(index, Infinity);
        if (leaveBacklog(backlog, place)) await closeReadAhead([source], close, patience);
      },
    };
  }

  return createBranches(backlog, count, (place, index) =>
    createAsyncHelper<T>(
      createStage(fetchNext(createDriverRecord(source.name, driveBranch(place, index))), {}),
    ),
  );
}

function readMaxAhead(count: unknown, options: TeeOptions | undefined): number {
  if (isObject(count))
    throw new TypeError(
      'tee: count must be a whole number from 1, got an object; write tee(source, 2, options)',
    );
  requireLimit('tee', 'count', count, false);
  const { maxAhead = Infinity } = readOptions('tee', options);
  requireLimit('tee', 'options.maxAhead', maxAhead, true);
  return maxAhead;
}

/**
 * An array of `count` helpers, each of which gives all the items, and then the source's end or error.
 * The source is read once, and closed when the last branch is. A branch that is `maxAhead` items ahead of an
 * open one waits for it. **A branch that is neither read nor closed keeps every item**, or holds the others up.
 *
 * @example
 * import { count, last, tee } from 'iterfuse/async';
 * const [some, more] = tee('abc', 2, { maxAhead: 1 });
 * await Promise.all([count(some), last(more)]); // => [3, 'c']
 */
export function tee<T, Count extends number = 2>(
  source: AsyncInput<T>,
  count?: Count,
  options?: TeeOptions,
): Branches<AsyncHelper<T>, Count>;
export function tee(source: AsyncInput<unknown>, count = 2, options?: TeeOptions): unknown {
  const record = openAsyncSource(source, 'tee');
  try {
    return branchOutAsync(record, count, readMaxAhead(count, options));
  } catch (error) {
    closeQuietly(record);
    throw error;
  }
}
