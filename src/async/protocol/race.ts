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

declare function setTimeout(action: () => void, ms: number): unknown;
declare function clearTimeout(timer: unknown): void;

/** Gives the function that stops it. `Infinity` starts none. */
export function startTimer(ms: number, action: () => void): () => void {
  if (ms === Infinity) return ignore;
  const timer = setTimeout(action, ms);
  return () => clearTimeout(timer);
}

/** Engine shells and sandboxes may have no timers. */
export const hasTimers = (): boolean => typeof clearTimeout === 'function';
