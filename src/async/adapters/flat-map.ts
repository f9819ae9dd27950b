import { flatMapRule, refuseString } from '../../adapters/flat-map.js';
import { fetchNext, openAsyncSource } from '../protocol/open.js';
import type { AsyncRecord } from '../protocol/record.js';
import { adaptAsync } from '../protocol/start.js';
import type { AsyncHelper } from '../protocol/types.js';

/** Opens an item or a callback's result as an inner source, to be flattened. A string is a `TypeError`. */
export function openInner(inner: unknown, name: string, subject: string): AsyncRecord {
  refuseString(name, subject, inner);
  return openAsyncSource(inner, name, subject);
}

const openResult = (result: unknown): AsyncRecord =>
  fetchNext(openInner(result, 'flatMap', 'the result of fn'));

export function flatMapAsync(source: unknown, fn: unknown): AsyncHelper<unknown> {
  return adaptAsync(source, 'flatMap', flatMapRule, [fn], openResult);
}
