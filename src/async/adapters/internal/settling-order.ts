import { tagOf } from '../../../engine/intrinsics.js';
import { close, closeQuietly } from '../../protocol/close.js';
import { closeReadAhead } from '../../protocol/driver.js';
import { finished, isThenable } from '../../protocol/promises.js';
import { createQueue, dequeue, enqueue } from '../../protocol/queue.js';
import { createRace } from '../../protocol/race.js';
import type { Driver } from '../../protocol/record.js';
import { holdErrorsIfStream, openToClose, type Unreached } from './unreached.js';

type Outcome = { readonly value: unknown; readonly hasFailed: boolean };

/** Unlike a promise, a thenable such as a query builder may start its work when `then` is called. */
const mayBeLazy = (item: unknown): boolean => isThenable(item) && tagOf(item) !== 'Promise';

/**
 * Gives the sources and promised sources of an array as they settle. A close reaches those that it has not
 * given. Lazy ones are started when a source is asked for, and at most `concurrency` are under way.
 */
export function driveInSettlingOrder({ array, start }: Unreached, concurrency: number): Driver<unknown> {
  const race = createRace();
  const settled = createQueue<Outcome>();
  const lazy = createQueue<unknown>();
  /** A source that stands twice in the array is closed once. */
  const handedOn = new Set<unknown>();
  let seen = start;
  let pending = 0;
  let pendingLazy = 0;
  let isClosed = false;

  function settle(value: unknown, hasFailed: boolean, isLazy: boolean): void {
    pending--;
    if (isLazy) pendingLazy--;
    if (!hasFailed) holdErrorsIfStream(value);
    if (!isClosed) enqueue(settled, { value, hasFailed });
    else if (!hasFailed) openToClose([value], handedOn).forEach((record) => closeQuietly(record));
    race.wake();
  }

  /** A plain source takes this way too, so it keeps its place among promises that are already fulfilled. */
  function watch(item: unknown, isLazy = false): void {
    pending++;
    if (isLazy) pendingLazy++;
    Promise.resolve(item).then(
      (source) => settle(source, false, isLazy),
      (error) => settle(error, true, isLazy),
    );
  }

  /** The array may grow at any time. */
  function watchNewItems(): void {
    while (seen < array.length) {
      const item = array[seen++];
      if (mayBeLazy(item)) enqueue(lazy, item);
      else watch(item);
    }
  }
  watchNewItems();

  return {
    async next() {
      while (!isClosed) {
        watchNewItems();
        const outcome = dequeue(settled);
        if (outcome?.hasFailed) throw outcome.value;
        if (outcome) {
          handedOn.add(outcome.value);
          return { value: outcome.value, done: false };
        }
        while (lazy.first && pendingLazy < concurrency) watch(dequeue(lazy), true);
        if (pending === 0) break;
        await race.wait();
      }
      return finished();
    },
    async close(_close, patience) {
      watchNewItems();
      lazy.first = lazy.last = undefined;
      // So that those that are at hand are closed below, and awaited.
      await undefined;
      isClosed = true;
      race.wake();
      const sources: unknown[] = [];
      for (let outcome; (outcome = dequeue(settled));) if (!outcome.hasFailed) sources.push(outcome.value);
      return closeReadAhead(openToClose(sources, handedOn), close, patience);
    },
  };
}
