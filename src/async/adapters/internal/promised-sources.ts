import { isObject } from '../../../engine/intrinsics.js';
import { isNative } from '../../../engine/native-iteration.js';
import { close, closeQuietly } from '../../protocol/close.js';
import { closeReadAhead } from '../../protocol/driver.js';
import { finished, isThenable } from '../../protocol/promises.js';
import { createRace } from '../../protocol/race.js';
import type { Driver } from '../../protocol/record.js';
import { holdErrorsIfStream, openToClose, type Unreached } from './unreached.js';

type Outcome = { readonly value: unknown; readonly hasFailed: boolean };

/**
 * Whether `item` has the native `then`. Any other thenable may be a lazy query that starts when `then` is called. A
 * subclass of Promise fails this test only if it overrides `then`.
 */
const isPlainPromise = (item: unknown): item is Promise<unknown> =>
  isThenable(item) && (item.then === Promise.prototype.then || isNative(item.then, 'then'));

/**
 * Returns a driver (protocol/record.ts) that yields an array's items, with each promise replaced by its value. They
 * come in the order of settling if `isRace`, and otherwise in the array's order. Closing the driver closes the
 * sources that it has not yielded, including sources that promises deliver later.
 */
export function drivePromisedSources({ array, start }: Unreached, isRace: boolean): Driver<unknown> {
  const race = createRace();
  /** The outcomes not yet yielded, by their position in the output. Positions count from `start`, like the indexes. */
  const settled = new Map<number, Outcome>();
  /** The sources already yielded or closed, so that a source that is in the array twice is closed only once. */
  const handedOn = new WeakSet<object>();
  let seen = start;
  let arrived = start;
  let yielded = start;
  let isClosed = false;

  function settle(index: number, value: unknown, hasFailed: boolean): void {
    if (!hasFailed) holdErrorsIfStream(value);
    if (!isClosed) settled.set(isRace ? arrived++ : index, { value, hasFailed });
    else if (!hasFailed) openToClose([value], handedOn).forEach((record) => closeQuietly(record));
    race.wake();
  }

  function watch(index: number): void {
    const item = array[index];
    // Other items wait one microtask too, so that they keep their order among promises that are already fulfilled.
    if (!isPlainPromise(item)) Promise.resolve().then(() => settle(index, item, false));
    else
      item.then(
        (source) => settle(index, source, false),
        (error) => settle(index, error, true),
      );
  }

  /** The user may add items to the array at any time. */
  function watchNewItems(): void {
    while (seen < array.length) watch(seen++);
  }
  watchNewItems();

  return {
    async next() {
      while (!isClosed) {
        watchNewItems();
        const outcome = settled.get(yielded);
        if (outcome) {
          settled.delete(yielded++);
          if (outcome.hasFailed) throw outcome.value;
          if (isObject(outcome.value)) handedOn.add(outcome.value);
          return { value: outcome.value, done: false };
        }
        if (yielded === seen) break;
        await race.wait();
      }
      return finished();
    },
    async close(_close, policy) {
      watchNewItems();
      // This await lets the items that are already available reach `settled`, so that their closing is awaited below.
      await undefined;
      isClosed = true;
      race.wake();
      const sources: unknown[] = [];
      settled.forEach(({ value, hasFailed }) => hasFailed || sources.push(value));
      settled.clear();
      return closeReadAhead(openToClose(sources, handedOn), close, policy);
    },
  };
}
