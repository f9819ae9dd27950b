import { isObject } from '../../engine/intrinsics.js';
import { readOptions, requireLimit } from '../../protocol/arguments.js';
import { closeQuietly } from '../protocol/close.js';
import { driveAsync } from '../protocol/driver.js';
import { fetchNext, mayBeSource } from '../protocol/open.js';
import { ignore, isThenable } from '../protocol/promises.js';
import { createDriverRecord, type AsyncRecord, type Driver } from '../protocol/record.js';
import { findStage } from '../protocol/stage.js';
import type { AsyncHelper, AsyncItemOf, AsyncInput } from '../protocol/types.js';
import { openInner } from './flat-map.js';
import { driveLanes } from './internal/lanes.js';
import { drivePromisedSources } from './internal/promised-sources.js';
import { findUnreached, holdErrorsIfStream, openToClose } from './internal/unreached.js';

export type MergeOptions = { readonly concurrency?: number | undefined };

export type MergeInput = AsyncInput<unknown> & object;

/** What to read the sources from. An array's iterator would hear nothing of a promise until its turn. */
function toList(sources: AsyncRecord, concurrency: number): AsyncRecord {
  const unreached = findUnreached(findStage(sources.iterator) ? fetchNext(sources) : sources, 0);
  const items = unreached.array.slice(unreached.start);
  items.forEach(holdErrorsIfStream);
  if (!items.some(isThenable)) return sources;
  closeQuietly(sources);
  return createDriverRecord('merge', drivePromisedSources(unreached, concurrency > 1));
}

function driveMerge<T>(sources: AsyncRecord, concurrency: number): Driver<T> {
  const list = toList(sources, concurrency);
  let taken = 0;
  let isClosed = false;
  return driveLanes(list, concurrency, {
    supply(item, fill, fail) {
      taken++;
      const open = (source: unknown): void => fill(openInner(source, 'merge', 'each source'));
      // A thenable that was not raced is started only now that it has a lane.
      if (list === sources || !isThenable(item)) open(item);
      else if (!isClosed) new Promise((resolve, reject) => item.then(resolve, reject)).then(open).catch(fail);
    },
    stop: ignore,
    close() {
      isClosed = true;
      const { array, start } = findUnreached(list, taken);
      return openToClose(array.slice(start), new WeakSet(array.slice(0, start).filter(isObject)));
    },
  });
}

function readConcurrency(options: MergeOptions | undefined): number {
  if (typeof options === 'object' && mayBeSource(options))
    throw new TypeError('merge: options must be an object of options, got a source; write merge([a, b])');
  const { concurrency = Infinity } = readOptions('merge', options);
  requireLimit('merge', 'options.concurrency', concurrency, true);
  return concurrency;
}

/**
 * Yields the items of several sources as they arrive. `sources` is a source of them, of which up to
 * `concurrency` are open at a time. The promises in an array are raced, unless `concurrency` is 1, which
 * keeps the array's order. An error or a close closes `sources` and every open one.
 *
 * @example
 * import { merge, toArray } from 'iterfuse/async';
 * await toArray(merge([[1, 2], ['a', 'b']])); // => [1, 'a', 2, 'b']
 */
export function merge<S extends MergeInput>(
  sources: AsyncInput<S>,
  options?: MergeOptions,
): AsyncHelper<AsyncItemOf<S>> {
  return driveAsync(sources, 'merge', (record) => {
    let concurrency: number;
    try {
      concurrency = readConcurrency(options);
    } catch (error) {
      // The streams in an array are open already.
      if (record.array || findStage(record.iterator))
        closeQuietly(createDriverRecord('merge', driveMerge(record, 1)));
      throw error;
    }
    return driveMerge<AsyncItemOf<S>>(record, concurrency);
  });
}
