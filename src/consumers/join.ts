import { runOrClose } from '../protocol/close.js';
import { mismatch } from '../protocol/errors.js';
import { openSource } from '../protocol/open.js';
import type { IteratorRecord } from '../protocol/record.js';
import type { Reducer, Source } from '../protocol/types.js';
import { reduceAlgorithm } from './reduce.js';

/** https://tc39.es/ecma262/#sec-tostring */
function toText(value: unknown, subject: string): string {
  if (typeof value === 'symbol') throw mismatch('join', subject, 'convertible to a string', value);
  return String(value);
}

export function itemToText(value: unknown): string {
  return value === undefined || value === null ? '' : toText(value, 'each item');
}

/** Converts `separator`, and gives the fold that adds an item to the text. */
export function joinerFor(separator = ','): Reducer<unknown, string> {
  const glue = toText(separator, 'separator');
  return (text, value, index) => text + (index > 0 ? glue : '') + itemToText(value);
}

/** https://tc39.es/proposal-iterator-join/#sec-iterator.prototype.join */
export function joinAlgorithm(source: IteratorRecord, separator?: string): string {
  return reduceAlgorithm(
    source,
    runOrClose(source, () => joinerFor(separator)),
    [''],
  );
}

/**
 * The items as one string, with `separator`, by default a comma, between them.
 * `null` and `undefined` become empty strings.
 *
 * @example
 * import { join } from 'iterfuse';
 * join(new Set([1, null, 3]), '-'); // => '1--3'
 */
export function join(source: Source<unknown>, separator?: string): string {
  return joinAlgorithm(openSource(source, 'join'), separator);
}
