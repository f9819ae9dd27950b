// Handles the sources in an array that `merge` has not reached yet. A stream or iterator may hold resources before
// anyone reads it, so an early exit must close it. A Node stream may also fail before it is read, so it needs an error
// listener.
import { isFunction, isObject } from '../../../engine/intrinsics.js';
import { Yield } from '../../../protocol/rule.js';
import { isStream, openAsyncSource } from '../../protocol/open.js';
import type { AsyncRecord } from '../../protocol/record.js';
import type { AsyncState } from '../../protocol/state.js';
import { holdErrors, isNodeStream } from '../../streams/node-stream.js';

export type Unreached = { readonly array: readonly unknown[]; readonly start: number };

/**
 * Whether an async helper passes every item on unchanged, as `chain(source)` does. `rule` says what the helper does
 * with each item (src/protocol/rule.ts). A finished helper has no `rule`, and the answer is then false.
 */
const passesAllOn = ({ rule }: AsyncState): boolean =>
  !!rule && rule.yields === Yield.Result && !rule.fn && !rule.reducer && !rule.begin && rule.end === Infinity;

/**
 * Given a record (an opened source), returns the array that it iterates and the index of the first unread item. This
 * also finds the array inside `chain(array)`. `taken` is how many items were read from the record. If the source is not
 * an array, the returned array is empty.
 */
export function findUnreached({ upstream, array = [] }: AsyncRecord, taken: number): Unreached {
  return upstream && passesAllOn(upstream)
    ? findUnreached(upstream.source, upstream.index)
    : { array, start: taken };
}

export function holdErrorsIfStream(source: any): void {
  if (isObject(source) && isNodeStream(source)) holdErrors(source as any);
}

/**
 * Returns a record for each stream and iterator in `sources`, because our closing functions take records. Skips the
 * sources in `known`, and adds every other object to `known`, so that nothing is closed twice.
 */
export function openToClose(sources: readonly unknown[], known: WeakSet<object>): AsyncRecord[] {
  const records: AsyncRecord[] = [];
  sources.forEach((source) => {
    if (!isObject(source) || known.has(source)) return;
    known.add(source);
    try {
      if (isStream(source) || isFunction(source.next)) records.push(openAsyncSource(source, 'merge'));
    } catch {
      // `getReader()` throws on a locked web stream. The code that holds the lock is responsible for closing that
      // stream.
    }
  });
  return records;
}
