import { closeQuietly } from '../../protocol/close.js';
import { createRead } from '../../protocol/driver.js';
import { wrapInterruption } from '../../protocol/interruption.js';
import { finished, ignore } from '../../protocol/promises.js';
import { createRace } from '../../protocol/race.js';
import type { AsyncRecord, Driver } from '../../protocol/record.js';
import { linger } from '../../streams/linger.js';

export interface Interruptible<T> extends Driver<T> {
  /** Starts the source's close, and has the waiting or next read reject with `error`. */
  interrupt(error: unknown): void;
}

const withoutWaiting = async (closed: Promise<void>): Promise<void> => void closed.catch(ignore);

/** Passes items on until it is interrupted. `onFinish` runs when nothing is left to interrupt. */
export function createInterruptible<T>(source: AsyncRecord, onFinish: () => void): Interruptible<T> {
  const read = createRead<T>(source);
  const reading = createRace();
  const closing = createRace();
  /** What the next read throws. */
  let interruption: unknown;
  /** Tells a lingering socket that the error will never be heard. */
  let onDropped = ignore;
  return {
    interrupt(error) {
      const heard = new Promise<void>((resolve) => {
        interruption = wrapInterruption(error, resolve);
        onDropped = resolve;
      });
      onFinish();
      reading.wake();
      closing.wake();
      closeQuietly(source, {
        wait: withoutWaiting,
        linger: (socket, destroy) => linger(socket, heard, destroy),
      });
    },
    async next() {
      const result = (!interruption && (await reading.wait(read()))) || finished();
      // Whatever the closed source has answered, this is no normal end.
      if (interruption) {
        onDropped = ignore;
        throw interruption;
      }
      if (result.done) onFinish();
      return result;
    },
    async close(close, patience) {
      onDropped();
      try {
        // An interruption cuts this short too.
        if (!interruption) await closing.wait(close(source, patience));
      } finally {
        onFinish();
        reading.wake();
      }
    },
  };
}
