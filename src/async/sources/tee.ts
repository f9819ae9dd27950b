import { isObject } from '../../engine/intrinsics.js';
import { readOptions, requireLimit } from '../../protocol/arguments.js';
import { PASS_ALL } from '../../protocol/resume.js';
import type { CompleteRule } from '../../protocol/rule.js';
import {
  append,
  createBacklog,
  createBranches,
  hasItem,
  isSpent,
  leaveBacklog,
  skipSpent,
  takeItem,
  type Branches,
  type Place,
  type SpentSources,
} from '../../sources/internal/backlog.js';
import { helperReturn } from '../protocol/close.js';
import { closeReadAhead, createDriverHelper, createRead } from '../protocol/driver.js';
import { finished, ignore } from '../protocol/promises.js';
import type { AsyncRecord, Driver } from '../protocol/record.js';
import { findStage } from '../protocol/stage.js';
import { withSource } from '../protocol/start.js';
import type { AsyncHelper, AsyncInput } from '../protocol/types.js';

export type TeeOptions = { readonly maxAhead?: number | undefined };

/** Tries again to answer a branch's read. */
type Retry = () => void;

function wakeAll(waiting: Retry[]): void {
  if (waiting.length > 0) waiting.splice(0).forEach((retry) => retry());
}

const spentSources: SpentSources<AsyncRecord> = /* @__PURE__ */ new WeakMap();

const isIdleHelper = ({ upstream, iterator }: AsyncRecord): boolean =>
  !!upstream &&
  !upstream.isStopped &&
  !upstream.reader &&
  (iterator as AsyncIterator<unknown>).return === helperReturn;

const isChain = (rule: CompleteRule): boolean =>
  (Object.keys(rule) as (keyof CompleteRule)[]).every((part) => rule[part] === PASS_ALL[part]);

export function branchOutAsync<T>(source: AsyncRecord, count: number, maxAhead: number): AsyncHelper<T>[] {
  const backlog = createBacklog();
  let read = createRead(source);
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

  function shorten(): void {
    const shortened = skipSpent(source, spentSources, isIdleHelper, isChain);
    // A copy, since each reader notes in its record that it has closed the iterator.
    if (shortened !== source) read = createRead((source = { ...shortened }));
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
        else if (!isReading) shorten();
      },
    };
  }

  return createBranches(backlog, count, (place, index) => {
    const branch = createDriverHelper(source.name, driveBranch(place, index));
    spentSources.set(findStage(branch)!.source, () =>
      !isReading && isSpent(backlog, place) ? source : undefined,
    );
    return branch;
  });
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
 * Works as the sync `tee` does, for an async source. `options.maxAhead` limits the memory: a branch that
 * is that many items ahead of another open branch waits for it. There is no limit by default.
 *
 * **Close a branch that you do not read.** Otherwise every item stays in memory or, with `maxAhead`, the
 * other branches wait for ever. Closing a branch never waits for another branch, or for a read that
 * another still needs.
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
/** With `T` written out, TypeScript does not infer `Count`, so the branches are an array. */
export function tee<T>(
  source: AsyncInput<T>,
  count: number | undefined,
  options?: TeeOptions,
): AsyncHelper<T>[];
/** For `tee` as a value, as in `promise.then(tee)`. TypeScript takes the last signature there, and infers no `T`. */
export function tee<T>(
  source: AsyncInput<T>,
  count?: number,
  options?: TeeOptions,
): Branches<AsyncHelper<unknown extends T ? any : T>, 2>;
export function tee(source: AsyncInput<unknown>, count = 2, options?: TeeOptions): unknown {
  return withSource(source, 'tee', (record) => branchOutAsync(record, count, readMaxAhead(count, options)));
}
