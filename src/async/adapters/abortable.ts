import { isFunction, isObject } from '../../engine/intrinsics.js';
import { mismatch } from '../../protocol/errors.js';
import { driveAsync } from '../protocol/driver.js';
import type { AsyncHelper, AsyncInput, SignalLike } from '../protocol/types.js';
import { createInterruptible } from './internal/interruptible.js';

/**
 * Passes items on until `signal` aborts. The read that is waiting, or else the next one, then rejects with
 * the signal's reason. An item that is on its way is dropped.
 *
 * The source is closed, but that is not awaited, so even a stalled source cannot hold you up. It covers
 * only the steps before it, and so not a consumer's callback. It keeps one listener on the signal until it
 * has finished.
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
