// Races a read against whatever else may come first: an abort, a timer, a close or another read.
import { ignore } from './promises.js';

export interface Race {
  /**
   * Settles as `pending` does, or resolves to `undefined` at the next `wake`. Only one wait may be active at a
   * time.
   */
  wait<T>(pending?: Promise<T>): Promise<T | undefined>;
  wake(): void;
}

/**
 * Replaces `Promise.race([read, aborted])`, which would leak. Each such call adds a handler to `aborted`, and the
 * handlers pile up for as long as that promise stays pending.
 */
export function createRace(): Race {
  let endWait: (nothing: undefined) => void = ignore;
  return {
    wait: (pending) =>
      new Promise((resolve, reject) => {
        endWait = resolve;
        pending?.then(resolve, reject);
      }),
    wake: () => endWait(undefined),
  };
}
