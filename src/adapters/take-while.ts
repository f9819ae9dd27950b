import { toCallback } from '../protocol/arguments.js';
import { DONE, type Rule } from '../protocol/rule.js';
import { adapt } from '../protocol/start.js';
import type { Callback, Guard, Helper, Source } from '../protocol/types.js';

export function takeWhileRule<T>(fn: Callback<T, unknown>): Rule<T, T> {
  return { fn: toCallback('takeWhile', fn), decide: (value, isWanted) => (isWanted ? value : DONE) };
}

/**
 * Yields items for as long as `fn(value, index)` is truthy. The first item that fails is dropped, and the
 * source is closed. In TypeScript, a type guard narrows the items.
 *
 * @example
 * import { takeWhile } from 'iterfuse';
 * [...takeWhile([1, 2, 9, 3], (n) => n < 5)]; // => [1, 2]
 */
export function takeWhile<T, S extends T>(source: Source<T>, fn: Guard<T, S>): Helper<S>;
export function takeWhile<T>(source: Source<T>, fn: Callback<T, unknown>): Helper<T>;
export function takeWhile<T>(source: Source<T>, fn: Callback<T, unknown>): Helper<T> {
  return adapt(source, 'takeWhile', takeWhileRule<T>, [fn]);
}
