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
 * Returns a driver (an object with `next` and `close`) that yields the sources in `array`, from index `start`. Each
 * native promise is replaced by its value. If `isRace` is true, the sources come as their promises settle. Otherwise
 * they come in the array's order. Closing the driver closes the sources that it has not yielded, including sources that
 * promises deliver later.
 */
export function drivePromisedSources({ array, start }: Unreached, isRace: boolean): Driver<unknown> {
  const race = createRace();
  /** The outcomes not yet yielded, keyed by their position in the output. The first position is `start`, not 0. */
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
    // An item that is not a native promise waits one microtask too. Otherwise it would overtake a fulfilled promise
    // that comes before it in the array.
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
      // An item that is already available takes one microtask to reach `settled`. Wait for that, so that the promise
      // returned below covers closing those items too.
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
