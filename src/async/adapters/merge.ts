import { isObject } from '../../engine/intrinsics.js';
import { readOptions, requireLimit } from '../../protocol/arguments.js';
import { closeQuietly } from '../protocol/close.js';
import { driveAsync } from '../protocol/driver.js';
import { fetchNext, mayBeSource } from '../protocol/open.js';
import { ignore, isThenable } from '../protocol/promises.js';
import { createDriverRecord, type AsyncRecord, type Driver } from '../protocol/record.js';
import { findAsyncState } from '../protocol/state.js';
import type { AsyncHelper, AsyncItemOf, AsyncInput } from '../protocol/types.js';
import { openInner } from './flat-map.js';
import { driveLanes } from './internal/lanes.js';
import { drivePromisedSources } from './internal/promised-sources.js';
import { findUnreached, holdErrorsIfStream, openToClose } from './internal/unreached.js';

export type MergeOptions = { readonly concurrency?: number | undefined };

export type MergeInput = AsyncInput<unknown> & object;

/**
 * Returns the record (an opened iterator) from which `merge` takes its sources. Usually that is `sources` itself. For
 * an array that holds thenables, it is a replacement that watches all the promises at once. The array's own iterator
 * would not notice that a promise had settled until it reached that promise.
 */
function toList(sources: AsyncRecord, concurrency: number): AsyncRecord {
  const unreached = findUnreached(findAsyncState(sources.iterator) ? fetchNext(sources) : sources, 0);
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
      // A thenable that is not a native promise may be a query that starts when `then` is called. So
      // `drivePromisedSources` leaves that call to this function, which runs once `concurrency` has room for the
      // source.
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
 * Reads several sources at the same time, and yields their items as they arrive. `sources` is usually an
 * array, but can be any source of sources. A string among them is a `TypeError`.
 *
 * From the first `next()` on, it keeps up to `options.concurrency` of them open, and reads each at most
 * one item ahead. There is no limit by default, so **set `concurrency` if `sources` is endless**.
 *
 * An array may hold promises of sources. With `concurrency: 1`, the array's order is kept, and a rejection
 * comes in its turn. Otherwise each source is read when its promise resolves. A thenable that is no native
 * promise may be a lazy database query, so it is started only in its turn, and counts as open from then
 * on. To start them all at once instead, as you may want for Bluebird's promises, wrap each in
 * `Promise.resolve`.
 *
 * An error comes after the items that arrived before it. An error or an early exit closes `sources` and
 * every open source. In an array, it also closes the streams and iterators that were not reached, and
 * those that promises bring later.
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
      // The streams in an array already hold resources, so they must be closed even though the options are invalid.
      if (record.array || findAsyncState(record.iterator))
        closeQuietly(createDriverRecord('merge', driveMerge(record, 1)));
      throw error;
    }
    return driveMerge<AsyncItemOf<S>>(record, concurrency);
  });
}
