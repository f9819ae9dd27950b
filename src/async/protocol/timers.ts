// Each gives the function that stops it.
import { ignore } from './promises.js';

declare function setTimeout(action: () => void, ms: number): unknown;
declare function clearTimeout(timer: unknown): void;
declare function setImmediate(action: () => void): unknown;
declare function clearImmediate(timer: unknown): void;
declare const performance: { now(): number };

/** Engine shells and sandboxes may have no timers. */
export const hasTimers = (): boolean => typeof clearTimeout === 'function';

/** `Infinity` starts none. */
export function startTimer(ms: number, action: () => void): () => void {
  if (ms === Infinity) return ignore;
  const timer = setTimeout(action, ms);
  return () => clearTimeout(timer);
}

/** Acts once all that needs no waiting has run. */
export function startTurn(action: () => void): () => void {
  if (typeof setImmediate !== 'function') return startTimer(0, action);
  const timer = setImmediate(action);
  return () => clearImmediate(timer);
}

const now = (): number => (typeof performance === 'object' ? performance : Date).now();

/** So that a thread that is always busy still gets its time-out. */
const MAX_EXTENSIONS = 8;

/** Real timers are off by about this much. Fake ones are exact, or far ahead of the clock. */
const JITTER_MS = 2;

/**
 * A timer for a read. After the thread was blocked, timers fire before the input that came meanwhile is
 * seen. So a real one is followed by another, for as long as it was late.
 */
export function startDeadline(ms: number, action: () => void): () => void {
  let stop: () => void;
  function wait(time: number, extensions: number): void {
    const due = now() + time;
    stop = startTimer(time, () => {
      const late = now() - due;
      const mayHaveMissedInput = extensions === 0 ? late !== 0 && late > -JITTER_MS : late > JITTER_MS;
      if (mayHaveMissedInput && extensions < MAX_EXTENSIONS)
        wait(Math.max(0, Math.min(late, ms)), extensions + 1);
      else action();
    });
  }
  wait(ms, 0);
  return () => stop();
}
