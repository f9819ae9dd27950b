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
import { findAsyncState } from '../protocol/state.js';
import { withSource } from '../protocol/start.js';
import type { AsyncHelper, AsyncInput } from '../protocol/types.js';

export type TeeOptions = { readonly maxAhead?: number | undefined };

/** Tries again to answer a branch's pending read. */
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

/**
 * Splits `source` into `count` iterators, called branches, that each yield every item. An item stays in a shared list,
 * the backlog (src/sources/internal/backlog.ts), until every open branch has read it.
 */
export function branchOutAsync<T>(source: AsyncRecord, count: number, maxAhead: number): AsyncHelper<T>[] {
  const backlog = createBacklog();
  let read = createRead(source);
  let isReading = false;
  /** How many items each branch has received. A closed branch counts as `Infinity`, so no branch waits for it. */
  const positions: number[] = Array(count).fill(0);
  /** The branches in `awaitingItem` wait for the source's pending read. Those in `heldUp` wait for a slower branch. */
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

  /**
   * `source` may be a branch of an earlier tee. If that branch is the last one open and has no items buffered, its tee
   * only passes items on, and can be bypassed. `peek` makes a tee, so without this bypass each round of
   * `[head, rest] = await peek(rest)` would add one more tee for the items to pass through.
   */
  function skipSpentTees(): void {
    const shortened = skipSpent(source, spentSources, isIdleHelper, isChain);
    // `shortened` holds an iterator and a `done` flag, which closing sets. It is copied because each reader of that
    // iterator needs its own flag.
    if (shortened !== source) read = createRead((source = { ...shortened }));
  }

  function driveBranch(place: Place, index: number): Driver<T> {
    let isClosed = false;
    /**
     * These settle the pending read. They are cleared once an item is delivered, because they keep the promise, and so
     * the item, in memory.
     */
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
      async close(close, policy) {
        isClosed = true;
        resolve?.(finished());
        moveTo(index, Infinity);
        if (leaveBacklog(backlog, place)) await closeReadAhead([source], close, policy);
        else if (!isReading) skipSpentTees();
      },
    };
  }

  return createBranches(backlog, count, (place, index) => {
    const branch = createDriverHelper(source.name, driveBranch(place, index));
    spentSources.set(findAsyncState(branch)!.source, () =>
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
/** When `T` is given explicitly, TypeScript does not infer `Count`, so this overload returns an array. */
export function tee<T>(
  source: AsyncInput<T>,
  count: number | undefined,
  options?: TeeOptions,
): AsyncHelper<T>[];
/**
 * This overload is for `tee` passed as a value, as in `promise.then(tee)`. TypeScript then takes the last overload and
 * leaves `T` as `unknown`, so the items are typed as `any` instead.
 */
export function tee<T>(
  source: AsyncInput<T>,
  count?: number,
  options?: TeeOptions,
): Branches<AsyncHelper<unknown extends T ? any : T>, 2>;
export function tee(source: AsyncInput<unknown>, count = 2, options?: TeeOptions): unknown {
  return withSource(source, 'tee', (record) => branchOutAsync(record, count, readMaxAhead(count, options)));
}
