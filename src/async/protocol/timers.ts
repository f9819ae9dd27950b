// Timers. Each `start…` function here returns a function that cancels its timer.
import { ignore } from './promises.js';

declare function setTimeout(action: () => void, ms: number): unknown;
declare function clearTimeout(timer: unknown): void;
declare function setImmediate(action: () => void): unknown;
declare function clearImmediate(timer: unknown): void;
declare const performance: { now(): number };

/** Engine shells and sandboxes may have no timers. */
export const hasTimers = (): boolean => typeof clearTimeout === 'function';

/**
 * A `set` function and its `clear`. Both are captured together, because a test may install fake timers between the two
 * calls.
 */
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
 * Returns a function that starts an "extra wait": a delay that we add and the user did not ask for. An example is the
 * time that a source gets to close during a read (driver.ts).
 *
 * A user's test with fake timers does not know about such a delay, so it never advances the clock, and would hang. An
 * extra wait therefore starts two timers. One uses the timer functions that existed when this module loaded, and one
 * uses the current functions. Either pair may be the fake one. The first timer to fire calls `action`.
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

/**
 * A real timer may fire about this much early or late, as measured by `now()`. We use this to tell real timers from a
 * test's fake ones, which must not extend a deadline. A fake timer is exactly on time if `now()` is faked too, and
 * otherwise fires far too early.
 */
const JITTER_MS = 2;

/**
 * Starts the time limit for a read. After the thread has been blocked, timers fire before waiting I/O is handled, so a
 * read could time out although its data has arrived. To prevent that, a real timer extends the deadline when it fires.
 * A timer that is 30 ms late adds 30 ms, but no extension is longer than `ms`.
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
