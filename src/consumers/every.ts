import { toCallback } from '../protocol/arguments.js';
import { isDone, Yield, type ConsumerRule } from '../protocol/rule.js';
import { consume } from '../protocol/start.js';
import type { Callback, Source } from '../protocol/types.js';

/** https://tc39.es/ecma262/#sec-iterator.prototype.every */
export function everyRule<T>(fn: Callback<T, unknown>): ConsumerRule<T, boolean> {
  return { fn: toCallback('every', fn), yields: Yield.ItemIfFalsy, result: isDone };
}

/**
 * Returns whether `fn(value, index)` is truthy for all items. It stops at the first item that fails, and
 * closes the source.
 *
 * @example
 * import { every } from 'iterfuse';
 * every([1, 2, 3], (n) => n < 3); // => false
 */
export function every<T>(source: Source<T>, fn: Callback<T, unknown>): boolean {
  return consume(source, 'every', everyRule<T>, [fn]);
}
