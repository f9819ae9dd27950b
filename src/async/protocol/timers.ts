// Timers. Each `start…` function here returns a function that cancels its timer.
import { ignore } from './promises.js';

declare function setTimeout(action: () => void, ms: number): unknown;
declare function clearTimeout(timer: unknown): void;
declare function setImmediate(action: () => void): unknown;
declare function clearImmediate(timer: unknown): void;
declare const performance: { now(): number };

/** Engine shells and sandboxes may have no timers. */
export const hasTimers = (): boolean => typeof clearTimeout === 'function';

/** A matching pair of functions, kept together because fake timers may replace the globals while a timer runs. */
type Timer = { readonly set: typeof setTimeout; readonly clear: typeof clearTimeout };

const findTimeout = (): Timer => ({ set: setTimeout, clear: clearTimeout });

/** Falls back to `setTimeout` unless both functions exist. Hermes has `setImmediate` but no `clearImmediate`. */
const findImmediate = (): Timer =>
  typeof setImmediate === 'function' && typeof clearImmediate === 'function'
    ? { set: setImmediate, clear: clearImmediate }
    : findTimeout();

function start({ set, clear }: Timer, ms: number, action: () => void): () => void {
  const timer = set(action, ms);
  return () => clear(timer);
}

/** Starts a timer for a delay that the user chose. A delay of `Infinity` starts no timer. */
export const startTimer = (ms: number, action: () => void): (() => void) =>
  ms === Infinity ? ignore : start(findTimeout(), ms, action);

/**
 * An extra wait is a delay that we add and the user did not ask for, such as the grace period that a busy source gets
 * to close (driver.ts). A test with fake timers never advances its clock for such a delay. So an extra wait starts two
 * timers: one with the functions that existed when this module loaded, and one with the current functions. Either pair
 * may be fake, and the first timer to fire calls `action`.
 */
function createExtraWait(find: () => Timer): typeof startTimer {
  const atLoad = hasTimers() ? [find()] : [];
  return (ms, action) => {
    const stop = (): void => stops.forEach((stopOne) => stopOne());
    const stops = atLoad.concat(find()).map((timer) => start(timer, ms, () => (stop(), action())));
    return stop;
  };
}

export const startExtraWait = /* @__PURE__ */ createExtraWait(findTimeout);

const startImmediate = /* @__PURE__ */ createExtraWait(findImmediate);

/** Calls `action` in a later turn of the event loop, after all promise callbacks that are ready have run. */
export const startEventLoopTurn = (action: () => void): (() => void) => startImmediate(0, action);

const now = (): number => (typeof performance === 'object' ? performance : Date).now();

/** Limits how often a deadline is extended, so that a thread that is always busy still gets its time-out. */
const MAX_EXTENSIONS = 8;

/** Real timers are off by about this much. Fake timers either match the clock exactly, or fire far too early by it. */
const JITTER_MS = 2;

/**
 * Starts the time limit for a read. After the thread has been blocked, timers fire before the I/O that arrived
 * meanwhile is handled. So when a real timer fires, the deadline is extended by as long as the timer was late.
 */
export function startDeadline(ms: number, action: () => void, startFirst = startTimer): () => void {
  let stop: () => void;
  function wait(time: number, extensions: number): void {
    const due = now() + time;
    stop = (extensions === 0 ? startFirst : startExtraWait)(time, () => {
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
