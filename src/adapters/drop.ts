import { toLimit } from '../protocol/arguments.js';
import type { Rule } from '../protocol/rule.js';
import { adapt } from '../protocol/start.js';
import type { Helper, Source } from '../protocol/types.js';

/** https://tc39.es/ecma262/#sec-iterator.prototype.drop */
export function dropRule<T>(limit: number): Rule<T, T> {
  return { begin: toLimit('drop', limit) };
}

/**
 * Skips the first `limit` items and yields the rest. `limit` is converted to a whole number, and must be
 * from 0 to 2^53-1, or `Infinity`.
 *
 * @example
 * import { drop } from 'iterfuse';
 * [...drop('abcd', 2)]; // => ['c', 'd']
 */
export function drop<T>(source: Source<T>, limit: number): Helper<T> {
  return adapt(source, 'drop', dropRule<T>, [limit]);
}
