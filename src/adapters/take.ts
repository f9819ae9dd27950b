import { toLimit } from '../protocol/arguments.js';
import type { Rule } from '../protocol/rule.js';
import { adapt } from '../protocol/start.js';
import type { Helper, Source } from '../protocol/types.js';

/** https://tc39.es/ecma262/#sec-iterator.prototype.take */
export function takeRule<T>(limit: number): Rule<T, T> {
  return { end: toLimit('take', limit) };
}

/**
 * Yields the first `limit` items. It closes the source when you ask for one more, as `for…of` and
 * consumers do. To take some items and keep the source open, use `readInto`.
 *
 * `limit` is converted to a whole number, and must be from 0 to 2^53-1, or `Infinity`.
 *
 * @example
 * import { take } from 'iterfuse';
 * [...take('abcd', 2)]; // => ['a', 'b']
 */
export function take<T>(source: Source<T>, limit: number): Helper<T> {
  return adapt(source, 'take', takeRule<T>, [limit]);
}
