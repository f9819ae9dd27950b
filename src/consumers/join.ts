import { mismatch } from '../protocol/errors.js';
import { SKIP, type ConsumerRule } from '../protocol/rule.js';
import { consume } from '../protocol/start.js';
import type { Source } from '../protocol/types.js';

/**
 * Items are joined in batches of this size. Appending each item with `+=` would make the engine keep one string node
 * per item, which takes more memory than a short item's text.
 */
const MAX_PIECES = 1024;

/** https://tc39.es/ecma262/#sec-tostring */
function toText(value: unknown, subject: string): string {
  if (typeof value === 'symbol') throw mismatch('join', subject, 'convertible to a string', value);
  return String(value);
}

/** https://tc39.es/proposal-iterator-join/#sec-iterator.prototype.join */
export function joinRule(separator = ','): ConsumerRule<unknown, string> {
  const glue = toText(separator, 'separator');
  let text = '';
  let pieces: string[] = [];
  return {
    decide(value) {
      pieces[pieces.length] = value == null ? '' : toText(value, 'each item');
      if (pieces.length > MAX_PIECES) {
        text += pieces.join(glue);
        // The empty piece makes the next batch start with a separator.
        pieces = [''];
      }
      return SKIP;
    },
    result: () => text + pieces.join(glue),
  };
}

/**
 * Returns the items as one string, with `separator` between them, which is a comma by default. `null` and
 * `undefined` become empty strings.
 *
 * @example
 * import { join } from 'iterfuse';
 * join(new Set([1, null, 3]), '-'); // => '1--3'
 */
export function join(source: Source<unknown>, separator?: string): string {
  return consume(source, 'join', joinRule, [separator]);
}
