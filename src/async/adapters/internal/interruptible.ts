import { closeQuietly } from '../../protocol/close.js';
import { createRead } from '../../protocol/driver.js';
import { finished, ignore } from '../../protocol/promises.js';
import { createRace } from '../../protocol/race.js';
import type { AsyncRecord, Driver, Patience } from '../../protocol/record.js';

export interface Interruptible<T> extends Driver<T> {
  /** Starts the source's close, and has the waiting or next read reject with `error`. */
  interrupt(error: unknown): void;
}

const withoutWaiting: Patience = async (closed) => void closed.catch(ignore);

/** Passes items on until it is interrupted. `onFinish` runs when nothing is left to interrupt. */
export function createInterruptible<T>(source: AsyncRecord, onFinish: () => void): Interruptible<T> {
  const read = createRead<T>(source);
  const reading = createRace();
  const closing = createRace();
  let failure: { error: unknown } | undefined;
  return {
    interrupt(error) {
      failure = { error };
      onFinish();
      reading.wake();
      closing.wake();
      closeQuietly(source, withoutWaiting);
    },
    async next() {
      const result = (!failure && (await reading.wait(read()))) || finished();
      // Whatever the closed source has answered, this is no normal end.
      if (failure) throw failure.error;
      if (result.done) onFinish();
      return result;
    },
    async close(close, patience) {
      try {
        // An interruption cuts this short too.
        if (!failure) await closing.wait(close(source, patience));
      } finally {
        onFinish();
        reading.wake();
      }
    },
  };
}
