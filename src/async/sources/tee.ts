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
import { finished, ignore } from '../protocol/promises.js';
import { createDriverRecord, type AsyncRecord, type Driver } from '../protocol/record.js';
import { createStage } from '../protocol/stage.js';
import type { AsyncHelper, AsyncInput } from '../protocol/types.js';

export type TeeOptions = { readonly maxAhead?: number | undefined };

/** Tries again to answer a branch's read. */
type Retry = () => void;

function wakeAll(waiting: Retry[]): void {
  if (waiting.length > 0) waiting.splice(0).forEach((retry) => retry());
}

export function branchOutAsync<T>(source: AsyncRecord, count: number, maxAhead: number): AsyncHelper<T>[] {
  const backlog = createBacklog();
  const read = createRead(source);
  let isReading = false;
  /** How many items each branch has had. A closed one holds nobody up. */
  const positions: number[] = Array(count).fill(0);
  /** The branches that wait for the read under way, and those that wait for a slower branch. */
  const awaitingItem: Retry[] = [];
  const heldUp: Retry[] = [];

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

  function askForItem(retry: Retry): void {
    awaitingItem.push(retry);
    if (isReading) return;
    isReading = true;
    read().then(receive, fail);
  }

  function driveBranch(place: Place, index: number): Driver<T> {
    let isClosed = false;
    /** Those of the read that waits. They are let go with its answer, which they would keep alive. */
    let resolve: ((result: IteratorResult<T, undefined>) => void) | undefined;
    let reject: (error: unknown) => void;

    function answer(): void {
      if (isClosed) return;
      if (hasItem(place)) {
        resolve!({ value: takeItem(place) as T, done: false });
        resolve = undefined;
        reject = ignore;
        moveTo(index, positions[index] + 1);
      } else if (backlog.end) {
        if (backlog.end.hasFailed) reject(backlog.end.error);
        else resolve!(finished());
      } else if (isTooFarAhead(index)) heldUp.push(answer);
      else askForItem(answer);
    }

    return {
      next: () =>
        new Promise((itsResolve, itsReject) => {
          resolve = itsResolve;
          reject = itsReject;
          if (isClosed) resolve(finished());
          else answer();
        }),
      async close(close, patience) {
        isClosed = true;
        resolve?.(finished());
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
