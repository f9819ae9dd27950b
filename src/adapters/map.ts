import { toCallback } from '../protocol/arguments.js';
import type { Rule } from '../protocol/rule.js';
import { adapt } from '../protocol/start.js';
import type { Callback, Helper, Source } from '../protocol/types.js';

/** https://tc39.es/ecma262/#sec-iterator.prototype.map */
export function mapRule<T, U>(fn: Callback<T, U>): Rule<T, U> {
  return { fn: toCallback('map', fn) };
}

/**
 * Yields the result of `fn(value, index)` for each item.
 *
 * @example
 * import { map } from 'iterfuse';
 * [...map([1, 2, 3], (n) => n * 2)]; // => [2, 4, 6]
 */
export function map<T, U>(source: Source<T>, fn: Callback<T, U>): Helper<U> {
  return adapt(source, 'map', mapRule<T, U>, [fn]);
}
