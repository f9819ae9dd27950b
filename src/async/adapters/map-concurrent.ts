import { requireLimit } from '../../protocol/arguments.js';
import { mismatch, requireFunction, requireObject } from '../../protocol/errors.js';
import { closeReadAhead, createRead, driveAsync } from '../protocol/driver.js';
import { finished } from '../protocol/promises.js';
import { createQueue, dequeue, enqueue } from '../protocol/queue.js';
import { createRace } from '../protocol/race.js';
import type { AsyncRecord, Driver } from '../protocol/record.js';
import type { AsyncHelper, AsyncInput, Awaitable, Signal } from '../protocol/types.js';
import { createController, type Controller } from './internal/controller.js';

export type ConcurrentCallback<T, U> = (value: T, index: number, signal: Signal) => Awaitable<U>;

export type ConcurrentOptions = { readonly concurrency: number; readonly ordered?: boolean | undefined };

/** One call of the callback. An error from the source is queued as a `Call` too, to be delivered in its turn. */
interface Call {
  readonly index: number;
  readonly controller: Controller | undefined;
  /** Resolves once the callback has returned or failed, and its result has been awaited. */
  running: Promise<void> | undefined;
  outcome: { readonly value: unknown; readonly hasFailed: boolean } | undefined;
}

function driveConcurrently<T, U>(
  source: AsyncRecord,
  fn: ConcurrentCallback<T, U>,
  concurrency: number,
  isOrdered: boolean,
): Driver<U> {
  const read = createRead<T>(source);
  const race = createRace();
  const undelivered = new Set<Call>();
  /** The calls in the order of delivery. With `ordered: false`, a call is added only when it settles. */
  const deliveryQueue = createQueue<Call>();
  let count = 0;
  let reading: Promise<void> | undefined;
  /** Whether the source has ended, or an error or a close has occurred. No more calls start after that. */
  let isDrained = false;
  let isClosed = false;

  function addCall(controller?: Controller): Call {
    const call = { index: count++, controller, running: undefined, outcome: undefined };
    undelivered.add(call);
    if (isOrdered) enqueue(deliveryQueue, call);
    return call;
  }

  function abandon(isUnwanted: (call: Call) => boolean): void {
    isDrained = true;
    undelivered.forEach((call) => isUnwanted(call) && undelivered.delete(call) && call.controller?.abort());
  }

  function settle(call: Call, value: unknown, hasFailed: boolean): void {
    if (!undelivered.has(call)) return;
    // An error replaces this call's result, and every result that would be delivered after it.
    if (hasFailed) abandon((other) => (isOrdered ? other.index >= call.index : !other.outcome));
    call.outcome = { value, hasFailed };
    if (!isOrdered) enqueue(deliveryQueue, call);
    if (deliveryQueue.first!.value.outcome) race.wake();
  }

  async function perform(call: Call, item: T): Promise<void> {
    try {
      settle(call, await fn(item, call.index, call.controller?.signal as Signal), false);
    } catch (error) {
      settle(call, error, true);
    }
  }

  async function readOne(): Promise<void> {
    try {
      const result = await read();
      if (result.done) isDrained = true;
      else if (!isDrained) {
        const call = addCall(createController());
        call.running = perform(call, result.value);
      }
    } catch (error) {
      if (!isDrained) settle(addCall(), error, true);
    }
    reading = undefined;
    readIfRoom();
  }

  function readIfRoom(): void {
    if (!reading && !isDrained && undelivered.size < concurrency) reading = readOne();
  }

  return {
    async next() {
      readIfRoom();
      while (!isClosed) {
        const call = deliveryQueue.first?.value;
        if (call?.outcome) {
          if (call.outcome.hasFailed) throw call.outcome.value;
          undelivered.delete(dequeue(deliveryQueue)!);
          readIfRoom();
          return { value: call.outcome.value as U, done: false };
        }
        if (isDrained && undelivered.size === 0) break;
        // V8 builds an async stack trace by following awaited promises. Waiting on `call.running` links the callback to
        // this read, so the stack of a callback's error includes the user's code that is consuming the results.
        await race.wait(call ? call.running : undelivered.size > 0 ? undefined : reading);
      }
      return finished();
    },
    close(close, policy) {
      isClosed = true;
      abandon(() => true);
      race.wake();
      return closeReadAhead([source], close, policy);
    },
  };
}

/**
 * Works as `map` does, with up to `options.concurrency` callbacks running at a time. That must be a whole
 * number from 1, and it also limits how many items are read ahead. The results keep the source's order,
 * unless `options.ordered` is false.
 *
 * `fn(value, index, signal)` gets an `AbortSignal` for that one call. It aborts if the call's result is no
 * longer wanted, as after an early exit. It never aborts once you have the result, so a `Response` can
 * still be read, and is yours to cancel. On an engine with no `AbortController`, it is `undefined`.
 *
 * - An error stops further reads at once. By default, you get the earlier results and then the error. With
 *   `ordered: false`, results and errors come as they settle.
 * - Closing does not wait for the running callbacks. Their outcomes and the items read ahead are dropped.
 * - It starts reading at the first `next()`, one item at a time. A result that is ready never waits for a
 *   read.
 *
 * @example
 * import { mapConcurrent, toArray } from 'iterfuse/async';
 * await toArray(mapConcurrent([1, 2, 3], async (n) => n * 2, { concurrency: 2 })); // => [2, 4, 6]
 */
export function mapConcurrent<T, U>(
  source: AsyncInput<T>,
  fn: ConcurrentCallback<T, U>,
  options: ConcurrentOptions,
): AsyncHelper<U> {
  const name = 'mapConcurrent';
  return driveAsync(source, name, (record) => {
    requireFunction(name, 'fn', fn);
    const { concurrency, ordered = true } = requireObject(name, 'options', options);
    requireLimit(name, 'options.concurrency', concurrency, false);
    if (typeof ordered !== 'boolean') throw mismatch(name, 'options.ordered', 'a boolean', ordered);
    return driveConcurrently(record, fn, concurrency, ordered);
  });
}
