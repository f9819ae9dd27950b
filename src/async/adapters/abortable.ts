import { isFunction, isObject } from '../../engine/intrinsics.js';
import { mismatch } from '../../protocol/errors.js';
import { driveAsync } from '../protocol/driver.js';
import type { AsyncHelper, AsyncInput, SignalLike } from '../protocol/types.js';
import { createInterruptible } from './internal/interruptible.js';

/**
 * Passes items on until `signal` aborts. Then the waiting or next read rejects with its reason, and
 * the source's close is started but not awaited, so even a stalled source lets go.
 *
 * @example
 * import { abortable, toArray } from 'iterfuse/async';
 * const stalled = { next: () => new Promise<never>(() => {}) };
 * const controller = new AbortController();
 * const items = toArray(abortable(stalled, controller.signal));
 * controller.abort('too slow');
 * await items.catch((reason) => reason); // => 'too slow'
 */
export function abortable<T>(source: AsyncInput<T>, signal: SignalLike): AsyncHelper<T> {
  return driveAsync(source, 'abortable', (record) => {
    if (!isObject(signal) || !isFunction(signal.addEventListener) || !isFunction(signal.removeEventListener))
      throw mismatch('abortable', 'signal', 'an AbortSignal', signal);
    const driver = createInterruptible<T>(record, () => signal.removeEventListener('abort', onAbort));
    function onAbort(): void {
      driver.interrupt('reason' in signal ? signal.reason : new Error('abortable: the signal aborted'));
    }
    if (signal.aborted) onAbort();
    else signal.addEventListener('abort', onAbort);
    return driver;
  });
}
