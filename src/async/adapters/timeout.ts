import { defineMethod } from '../../engine/intrinsics.js';
import { requireTime } from '../protocol/arguments.js';
import { driveAsync } from '../protocol/driver.js';
import { ignore } from '../protocol/promises.js';
import { startDeadline } from '../protocol/timers.js';
import type { AsyncHelper, AsyncInput } from '../protocol/types.js';
import { createInterruptible } from './internal/interruptible.js';

/**
 * Passes items on, and limits how long each may take to arrive. If one read takes longer than `ms`, it
 * rejects with an Error named `TimeoutError`, and the source is closed as by `abortable`. It covers only
 * the steps before it.
 *
 * The time that your own code takes between reads does not count. If your code blocks the thread past the
 * limit, the read first gets a chance to catch up.
 *
 * @example
 * import { timeout, toArray } from 'iterfuse/async';
 * const stalled = { next: () => new Promise<never>(() => {}) };
 * await toArray(timeout(stalled, 10)).catch((error) => error.name); // => 'TimeoutError'
 */
export function timeout<T>(source: AsyncInput<T>, ms: number): AsyncHelper<T> {
  return driveAsync(source, 'timeout', (record) => {
    requireTime('timeout', 'ms', ms);
    const { next, close, interrupt } = createInterruptible<T>(record, ignore);
    function expire(): void {
      const error = new Error(`timeout: a read took longer than ${ms} ms`);
      interrupt(defineMethod(error, 'name', 'TimeoutError'));
    }
    return {
      async next() {
        const stopTimer = startDeadline(ms, expire);
        try {
          return await next();
        } finally {
          stopTimer();
        }
      },
      close,
    };
  });
}
