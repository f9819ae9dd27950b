// The sources in an array that `merge` has not reached. Streams and iterators are open all the same.
import { isFunction, isObject } from '../../../engine/intrinsics.js';
import { Yield } from '../../../protocol/rule.js';
import { isStream, openAsyncSource } from '../../protocol/open.js';
import type { AsyncRecord } from '../../protocol/record.js';
import type { Stage } from '../../protocol/stage.js';
import { holdErrors, isNodeStream } from '../../streams/node-stream.js';

export type Unreached = { readonly array: readonly unknown[]; readonly start: number };

/** As the stage of `chain`. A finished one has no rule. */
const passesAllOn = ({ rule }: Stage): boolean =>
  !!rule && rule.yields === Yield.Result && !rule.fn && !rule.reducer && !rule.begin && rule.end === Infinity;

/** The array behind `list`, of which `taken` items have been read. It is empty if there is none. */
export function findUnreached({ upstream, array = [] }: AsyncRecord, taken: number): Unreached {
  return upstream && passesAllOn(upstream)
    ? findUnreached(upstream.source, upstream.index)
    : { array, start: taken };
}

export function holdErrorsIfStream(source: any): void {
  if (isObject(source) && isNodeStream(source)) holdErrors(source as any);
}

/** Records for those of `sources` that a close must reach, and that are not `known`. It adds them to that. */
export function openToClose(sources: readonly unknown[], known: WeakSet<object>): AsyncRecord[] {
  const records: AsyncRecord[] = [];
  sources.forEach((source) => {
    if (!isObject(source) || known.has(source)) return;
    known.add(source);
    try {
      if (isStream(source) || isFunction(source.next)) records.push(openAsyncSource(source, 'merge'));
    } catch {
      // A web stream that somebody else has locked is theirs to close.
    }
  });
  return records;
}
