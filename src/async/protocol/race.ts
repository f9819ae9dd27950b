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
 * `Promise.race` would leak here. It would add a handler for every read to a promise, such as an abort's, that may
 * never settle.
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
