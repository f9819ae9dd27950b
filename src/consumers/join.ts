import { mismatch } from '../protocol/errors.js';
import type { ConsumerRule } from '../protocol/rule.js';
import { consume } from '../protocol/start.js';
import type { Reducer, Source } from '../protocol/types.js';
import { reduceRule } from './reduce.js';

/** https://tc39.es/ecma262/#sec-tostring */
function toText(value: unknown, subject: string): string {
  if (typeof value === 'symbol') throw mismatch('join', subject, 'convertible to a string', value);
  return String(value);
}

/** https://tc39.es/proposal-iterator-join/#sec-iterator.prototype.join */
export function joinRule(separator = ','): ConsumerRule<unknown, string> {
  const glue = toText(separator, 'separator');
  const append: Reducer<unknown, string> = (text, value, index) =>
    text +
    (index > 0 ? glue : '') +
    (value === undefined || value === null ? '' : toText(value, 'each item'));
  return reduceRule(append, '');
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
  return consume(source, 'join', joinRule, [separator]);
}
