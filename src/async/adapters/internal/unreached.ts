// Handles the sources in an array that `merge` has not reached yet. Streams and iterators among them are already
// open, so they need an error listener (Node streams) and must be closed on an early exit.
import { isFunction, isObject } from '../../../engine/intrinsics.js';
import { Yield } from '../../../protocol/rule.js';
import { isStream, openAsyncSource } from '../../protocol/open.js';
import type { AsyncRecord } from '../../protocol/record.js';
import type { AsyncState } from '../../protocol/state.js';
import { holdErrors, isNodeStream } from '../../streams/node-stream.js';

export type Unreached = { readonly array: readonly unknown[]; readonly start: number };

/**
 * Whether an async helper passes every item on unchanged, as `chain(source)` does. The helper's state holds its rule,
 * which says what to do with each item (src/protocol/rule.ts). A helper drops its rule when it finishes, so `!!rule`
 * makes the answer false for a finished helper.
 */
const passesAllOn = ({ rule }: AsyncState): boolean =>
  !!rule && rule.yields === Yield.Result && !rule.fn && !rule.reducer && !rule.begin && rule.end === Infinity;

/**
 * Finds the array that a record iterates, looking through any `chain` wrappers, and the index of its first unread
 * item. `taken` is how many items were read from the record. The array is empty if the source is not an array.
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
 * Opens the streams and iterators among `sources`, so that they can be closed. Sources in `known` are skipped, and
 * the other objects are added to `known`.
 */
export function openToClose(sources: readonly unknown[], known: WeakSet<object>): AsyncRecord[] {
  const records: AsyncRecord[] = [];
  sources.forEach((source) => {
    if (!isObject(source) || known.has(source)) return;
    known.add(source);
    try {
      if (isStream(source) || isFunction(source.next)) records.push(openAsyncSource(source, 'merge'));
    } catch {
      // Opening a locked web stream throws. The code that holds the lock is responsible for closing that stream.
    }
  });
  return records;
}
