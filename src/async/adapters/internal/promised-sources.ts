import { isObject } from '../../../engine/intrinsics.js';
import { isNative } from '../../../engine/native-iteration.js';
import { close, closeQuietly } from '../../protocol/close.js';
import { closeReadAhead } from '../../protocol/driver.js';
import { finished, isThenable } from '../../protocol/promises.js';
import { createRace } from '../../protocol/race.js';
import type { Driver } from '../../protocol/record.js';
import { holdErrorsIfStream, openToClose, type Unreached } from './unreached.js';

type Outcome = { readonly value: unknown; readonly hasFailed: boolean };

/** Any other thenable, even an heir of Promise, may be a query that starts when `then` is called. */
const isPlainPromise = (item: unknown): item is Promise<unknown> =>
  isThenable(item) && (item.then === Promise.prototype.then || isNative(item.then, 'then'));

/**
 * Gives the items of an array, and what its promises bring: as they settle if `isRace`, or else in the array's order.
 * A close reaches the sources that it has not given.
 */
export function drivePromisedSources({ array, start }: Unreached, isRace: boolean): Driver<unknown> {
  const race = createRace();
  /** The key is the outcome's turn. Turns count from `start`, as the array's indexes do. */
  const settled = new Map<number, Outcome>();
  /** A source that stands twice in the array is closed once. */
  const handedOn = new WeakSet<object>();
  let seen = start;
  let arrived = start;
  let given = start;
  let isClosed = false;

  function settle(index: number, value: unknown, hasFailed: boolean): void {
    if (!hasFailed) holdErrorsIfStream(value);
    if (!isClosed) settled.set(isRace ? arrived++ : index, { value, hasFailed });
    else if (!hasFailed) openToClose([value], handedOn).forEach((record) => closeQuietly(record));
    race.wake();
  }

  function watch(index: number): void {
    const item = array[index];
    // A tick keeps any other item in its place among the promises that are already fulfilled.
    if (!isPlainPromise(item)) Promise.resolve().then(() => settle(index, item, false));
    else
      item.then(
        (source) => settle(index, source, false),
        (error) => settle(index, error, true),
      );
  }

  /** The array may grow at any time. */
  function watchNewItems(): void {
    while (seen < array.length) watch(seen++);
  }
  watchNewItems();

  return {
    async next() {
      while (!isClosed) {
        watchNewItems();
        const outcome = settled.get(given);
        if (outcome) {
          settled.delete(given++);
          if (outcome.hasFailed) throw outcome.value;
          if (isObject(outcome.value)) handedOn.add(outcome.value);
          return { value: outcome.value, done: false };
        }
        if (given === seen) break;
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
      settled.forEach(({ value, hasFailed }) => hasFailed || sources.push(value));
      settled.clear();
      return closeReadAhead(openToClose(sources, handedOn), close, patience);
    },
  };
}
