import { isObject } from '../../../engine/intrinsics.js';
import { isStream, openAsyncSource } from '../../protocol/open.js';
import type { AsyncRecord } from '../../protocol/record.js';
import { findStage, type Stage } from '../../protocol/stage.js';
import { helperNext } from '../../protocol/helper.js';

/** As the stage of `chain`. A finished one has no rule. */
const passesAllOn = ({ rule }: Stage): boolean =>
  !!rule && !rule.fn && !rule.reducer && !rule.decide && !rule.begin && rule.end === Infinity;

const isAlreadyOpen = (source: unknown): boolean =>
  isObject(source) && (isStream(source) || (source.next === helperNext && !!findStage(source)));

/**
 * Records for the streams and helpers of an array of sources, after the first `taken`. Unlike other
 * sources they are open before they are reached, so a close must find them too.
 */
export function openUnreached(sources: AsyncRecord, taken: number): AsyncRecord[] {
  const { upstream, array = [], name } = sources;
  if (upstream) return passesAllOn(upstream) ? openUnreached(upstream.source, upstream.index) : [];
  const records: AsyncRecord[] = [];
  array.slice(taken).forEach((source) => {
    try {
      if (isAlreadyOpen(source)) records.push(openAsyncSource(source, name));
    } catch {
      // A web stream that somebody else has locked is theirs to close.
    }
  });
  return records;
}
