import { isObject } from '../../../engine/intrinsics.js';
import { isNative } from '../../../engine/native-iteration.js';
import { close, closeQuietly } from '../../protocol/close.js';
import { closeReadAhead } from '../../protocol/driver.js';
import { finished, isThenable } from '../../protocol/promises.js';
import { createQueue, dequeue, enqueue } from '../../protocol/queue.js';
import { createRace } from '../../protocol/race.js';
import type { Driver } from '../../protocol/record.js';
import { holdErrorsIfStream, openToClose, type Unreached } from './unreached.js';

type Outcome = { readonly value: unknown; readonly hasFailed: boolean };

/** Any other thenable, even an heir of Promise, may be a query that starts when `then` is called. */
const isPlainPromise = (item: unknown): item is Promise<unknown> =>
  isThenable(item) && (item.then === Promise.prototype.then || isNative(item.then, 'then'));

/** Gives the items of an array, and what its promises bring, as they settle. A close reaches the sources that it has not given. */
export function driveInSettlingOrder({ array, start }: Unreached): Driver<unknown> {
  const race = createRace();
  const settled = createQueue<Outcome>();
  /** A source that stands twice in the array is closed once. */
  const handedOn = new WeakSet<object>();
  let seen = start;
  let pending = 0;
  let isClosed = false;

  function settle(value: unknown, hasFailed: boolean): void {
    pending--;
    if (!hasFailed) holdErrorsIfStream(value);
    if (!isClosed) enqueue(settled, { value, hasFailed });
    else if (!hasFailed) openToClose([value], handedOn).forEach((record) => closeQuietly(record));
    race.wake();
  }

  function watch(item: unknown): void {
    pending++;
    // A tick keeps any other item in its place among the promises that are already fulfilled.
    if (!isPlainPromise(item)) Promise.resolve().then(() => settle(item, false));
    else
      item.then(
        (source) => settle(source, false),
        (error) => settle(error, true),
      );
  }

  /** The array may grow at any time. */
  function watchNewItems(): void {
    while (seen < array.length) watch(array[seen++]);
  }
  watchNewItems();

  return {
    async next() {
      while (!isClosed) {
        watchNewItems();
        const outcome = dequeue(settled);
        if (outcome?.hasFailed) throw outcome.value;
        if (outcome) {
          if (isObject(outcome.value)) handedOn.add(outcome.value);
          return { value: outcome.value, done: false };
        }
        if (pending === 0) break;
        await race.wait();
      }
      return finished();
    },
    async close(_close, patience) {
      watchNewItems();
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
