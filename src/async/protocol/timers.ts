// Each gives the function that stops it.
import { ignore } from './promises.js';

declare function setTimeout(action: () => void, ms: number): unknown;
declare function clearTimeout(timer: unknown): void;
declare function setImmediate(action: () => void): unknown;
declare function clearImmediate(timer: unknown): void;
declare const performance: { now(): number };

/** Engine shells and sandboxes may have no timers. */
export const hasTimers = (): boolean => typeof clearTimeout === 'function';

/** A pair that belongs together, also after the globals have been replaced. */
type Timer = { readonly set: typeof setTimeout; readonly clear: typeof clearTimeout };

const findTimeout = (): Timer => ({ set: setTimeout, clear: clearTimeout });

/** Hermes has `setImmediate` alone. */
const findImmediate = (): Timer =>
  typeof setImmediate === 'function' && typeof clearImmediate === 'function'
    ? { set: setImmediate, clear: clearImmediate }
    : findTimeout();

function start({ set, clear }: Timer, ms: number, action: () => void): () => void {
  const timer = set(action, ms);
  return () => clear(timer);
}

/** For a time that the user chose. `Infinity` starts none. */
export const startTimer = (ms: number, action: () => void): (() => void) =>
  ms === Infinity ? ignore : start(findTimeout(), ms, action);

/**
 * A test with fake timers does not know of the waits that we add, and never advances by them. So they run on the
 * timer that was there at load as well as on the current one. Either may be the fake, and the first to fire acts.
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

/** Acts once all that needs no waiting has run. */
export const startTurn = (action: () => void): (() => void) => startImmediate(0, action);

const now = (): number => (typeof performance === 'object' ? performance : Date).now();

/** So that a thread that is always busy still gets its time-out. */
const MAX_EXTENSIONS = 8;

/** Real timers are off by about this much. Fake ones are exact, or far ahead of the clock. */
const JITTER_MS = 2;

/**
 * A timer for a read. After the thread was blocked, timers fire before the input that came meanwhile is
 * seen. So a real one is followed by another, for as long as it was late.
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
