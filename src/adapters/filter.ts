import { toCallback } from '../protocol/arguments.js';
import { Yield, type Rule } from '../protocol/rule.js';
import { adapt } from '../protocol/start.js';
import type { Callback, Guard, Helper, Source } from '../protocol/types.js';

/** https://tc39.es/ecma262/#sec-iterator.prototype.filter */
export function filterRule<T>(fn: Callback<T, unknown>): Rule<T, T> {
  return { fn: toCallback('filter', fn), yields: Yield.ItemIfTruthy };
}

/**
 * Yields the items for which `fn(value, index)` is truthy. In TypeScript, a type guard narrows the items.
 *
 * @example
 * import { filter } from 'iterfuse';
 * [...filter([1, 2, 3, 4], (n) => n % 2 === 0)]; // => [2, 4]
 */
export function filter<T, S extends T>(source: Source<T>, fn: Guard<T, S>): Helper<S>;
export function filter<T>(source: Source<T>, fn: Callback<T, unknown>): Helper<T>;
export function filter<T>(source: Source<T>, fn: Callback<T, unknown>): Helper<T> {
  return adapt(source, 'filter', filterRule<T>, [fn]);
}
