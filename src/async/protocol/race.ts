// The one race between a read and whatever else may come first: an abort, a timer, a close, or other reads.
import { ignore } from './promises.js';

export interface Race {
  /** Settles as `pending` does, or with nothing at the next `wake`. One wait at a time. */
  wait<T>(pending?: Promise<T>): Promise<T | undefined>;
  wake(): void;
}

/** Unlike `Promise.race`, it leaves nothing behind on the side that stays quiet. */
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
