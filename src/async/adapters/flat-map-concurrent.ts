import { isObject } from '../../engine/intrinsics.js';
import { requireLimit } from '../../protocol/arguments.js';
import { mismatch, requireFunction } from '../../protocol/errors.js';
import { driveAsync } from '../protocol/driver.js';
import { isThenable } from '../protocol/promises.js';
import type { AsyncHelper, AsyncInput, AsyncItemOf, Signal } from '../protocol/types.js';
import { openInner } from './flat-map.js';
import { createController, type Controller } from './internal/controller.js';
import { driveLanes, type Supplier } from './internal/lanes.js';
import type { ConcurrentCallback } from './map-concurrent.js';
import type { MergeInput } from './merge.js';

export type FlatConcurrentOptions = { readonly concurrency: number };

const NAME = 'flatMapConcurrent';

function supplyByCalling<T>(fn: ConcurrentCallback<T, unknown>): Supplier {
  const runningCalls = new Set<Controller | undefined>();
  let index = 0;
  let isStopped = false;

  function stop(): void {
    isStopped = true;
    runningCalls.forEach((controller) => controller?.abort());
  }

  return {
    async supply(item, fill, fail) {
      if (isStopped) return;
      const controller = createController();
      runningCalls.add(controller);
      try {
        let source = fn(item as T, index++, controller?.signal as Signal);
        if (isThenable(source)) source = await source;
        runningCalls.delete(controller);
        fill(openInner(source, NAME, 'the result of fn'));
      } catch (error) {
        runningCalls.delete(controller);
        fail(error);
      }
    },
    stop,
    close() {
      stop();
      return [];
    },
  };
}

/**
 * Calls `fn(value, index, signal)` for each item, to get a source or a promise of one. It reads those
 * sources at the same time, and yields their items as they arrive, as `merge` does. `options.concurrency`
 * limits the running calls and the open sources together. It must be a whole number from 1, or `Infinity`.
 *
 * After an early exit or an error, the `signal` of each call that is still running aborts. A source that
 * has been returned, or that arrives later, is closed instead.
 *
 * Closing a child process's output does not end the child, and the signal no longer aborts once `fn` has
 * returned. So kill the child yourself, as with `child.stdout.on('close', () => child.kill())`.
 *
 * @example
 * import { flatMapConcurrent, toArray } from 'iterfuse/async';
 * await toArray(flatMapConcurrent([1, 2], async (n) => [n, -n], { concurrency: 1 })); // => [1, -1, 2, -2]
 */
export function flatMapConcurrent<T, S extends MergeInput>(
  source: AsyncInput<T>,
  fn: ConcurrentCallback<T, S>,
  options: FlatConcurrentOptions,
): AsyncHelper<AsyncItemOf<S>> {
  return driveAsync(source, NAME, (record) => {
    requireFunction(NAME, 'fn', fn);
    if (!isObject(options)) throw mismatch(NAME, 'options', 'an object such as { concurrency: 4 }', options);
    const { concurrency } = options;
    requireLimit(NAME, 'options.concurrency', concurrency, true);
    return driveLanes<AsyncItemOf<S>>(record, concurrency, supplyByCalling(fn));
  });
}
