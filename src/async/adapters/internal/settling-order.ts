import { tagOf } from '../../../engine/intrinsics.js';
import { closeQuietly } from '../../protocol/close.js';
import { closeReadAhead } from '../../protocol/driver.js';
import { finished, isThenable } from '../../protocol/promises.js';
import { createQueue, dequeue, enqueue } from '../../protocol/queue.js';
import { createRace } from '../../protocol/race.js';
import type { Driver } from '../../protocol/record.js';
import { holdErrorsIfStream, openToClose, type Unreached } from './unreached.js';

type Outcome = { readonly value: unknown; readonly hasFailed: boolean };

/** Unlike a promise, a thenable such as a query builder may start its work when `then` is called. */
const mayBeLazy = (item: unknown): boolean => isThenable(item) && tagOf(item) !== 'Promise';

/** Gives the sources and promised sources of an array as they settle. A close reaches those that it has not given. */
export function driveInSettlingOrder({ array, start }: Unreached): Driver<unknown> {
  const race = createRace();
  const settled = createQueue<Outcome>();
  let pending = 0;
  let isClosed = false;

  function settle(value: unknown, hasFailed: boolean): void {
    pending--;
    if (!isClosed) enqueue(settled, { value, hasFailed });
    else if (!hasFailed) openToClose([value]).forEach((record) => closeQuietly(record));
    race.wake();
  }

  function receive(source: unknown): void {
    holdErrorsIfStream(source);
    settle(source, false);
  }

  function watch(item: unknown): void {
    pending++;
    if (isThenable(item)) Promise.resolve(item).then(receive, (error) => settle(error, true));
    else receive(item);
  }

  const lazy: unknown[] = [];
  array.slice(start).forEach((item) => (mayBeLazy(item) ? lazy.push(item) : watch(item)));
  let seen = array.length;

  return {
    async next() {
      while (!isClosed) {
        lazy.splice(0).forEach(watch);
        // The array may have grown.
        while (seen < array.length) watch(array[seen++]);
        const outcome = dequeue(settled);
        if (outcome?.hasFailed) throw outcome.value;
        if (outcome) return { value: outcome.value, done: false };
        if (pending === 0) break;
        await race.wait();
      }
      return finished();
    },
    close(close, patience) {
      isClosed = true;
      race.wake();
      const sources: unknown[] = [];
      for (let outcome; (outcome = dequeue(settled));) if (!outcome.hasFailed) sources.push(outcome.value);
      array.slice(seen).forEach((item) => mayBeLazy(item) || watch(item));
      return closeReadAhead(openToClose(sources), close, patience);
    },
  };
}
