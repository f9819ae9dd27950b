import { closeQuietly } from '../../protocol/close.js';
import { createRead } from '../../protocol/driver.js';
import { wrapInterruption } from '../../protocol/interruption.js';
import { finished, ignore } from '../../protocol/promises.js';
import { createRace } from '../../protocol/race.js';
import type { AsyncRecord, Driver } from '../../protocol/record.js';
import { linger } from '../../streams/linger.js';

export interface Interruptible<T> extends Driver<T> {
  /** Starts closing the source, and makes the pending read, or else the next read, reject with `error`. */
  interrupt(error: unknown): void;
}

const withoutWaiting = async (closed: Promise<void>): Promise<void> => void closed.catch(ignore);

/**
 * Returns the driver (protocol/record.ts) of `abortable` and `timeout`, which passes items on until `interrupt` is
 * called. `onFinish` runs when the source ends, is closed or is interrupted, and may run more than once.
 */
export function createInterruptible<T>(source: AsyncRecord, onFinish: () => void): Interruptible<T> {
  const read = createRead<T>(source);
  const reading = createRace();
  const closing = createRace();
  /**
   * The error that the next read throws, or undefined before `interrupt` is called. It is wrapped so that we learn
   * when it reaches the user's code (protocol/interruption.ts).
   */
  let interruption: unknown;
  /**
   * After an interruption, a server's socket stays open until the user's code gets the error (streams/linger.ts). This
   * ends that wait if the helper is closed before any read has thrown the error.
   */
  let onDropped = ignore;
  return {
    interrupt(error) {
      const delivered = new Promise<void>((resolve) => {
        interruption = wrapInterruption(error, resolve);
        onDropped = resolve;
      });
      onFinish();
      reading.wake();
      closing.wake();
      closeQuietly(source, {
        wait: withoutWaiting,
        linger: (socket, destroy) => linger(socket, delivered, destroy),
      });
    },
    async next() {
      const result = (!interruption && (await reading.wait(read()))) || finished();
      // The closed source may have answered `done`, but an interruption must never look like a normal end.
      if (interruption) {
        onDropped = ignore;
        throw interruption;
      }
      if (result.done) onFinish();
      return result;
    },
    async close(close, policy) {
      onDropped();
      try {
        // An interruption also ends this wait, so a source that is slow to close cannot delay the caller.
        if (!interruption) await closing.wait(close(source, policy));
      } finally {
        onFinish();
        reading.wake();
      }
    },
  };
}
