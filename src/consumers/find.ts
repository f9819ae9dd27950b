import { toCallback } from '../protocol/arguments.js';
import { itemOrUndefined, Yield, type ConsumerRule } from '../protocol/rule.js';
import { consume } from '../protocol/start.js';
import type { Callback, Guard, Source } from '../protocol/types.js';

/** https://tc39.es/ecma262/#sec-iterator.prototype.find */
export function findRule<T>(fn: Callback<T, unknown>): ConsumerRule<T, T | undefined> {
  return { fn: toCallback('find', fn), yields: Yield.ItemIfTruthy, result: itemOrUndefined };
}

/**
 * Returns the first item for which `fn(value, index)` is truthy, and closes the source. If there is none,
 * it returns `undefined`. In TypeScript, a type guard narrows the result.
 *
 * @example
 * import { find } from 'iterfuse';
 * find([1, 2, 3], (n) => n > 1); // => 2
 */
export function find<T, S extends T>(source: Source<T>, fn: Guard<T, S>): S | undefined;
export function find<T>(source: Source<T>, fn: Callback<T, unknown>): T | undefined;
export function find<T>(source: Source<T>, fn: Callback<T, unknown>): T | undefined {
  return consume(source, 'find', findRule<T>, [fn]);
}
