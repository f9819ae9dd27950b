import { toCallback } from '../protocol/arguments.js';
import { isDone, Yield, type ConsumerRule } from '../protocol/rule.js';
import { consume } from '../protocol/start.js';
import type { Callback, Source } from '../protocol/types.js';

/** https://tc39.es/ecma262/#sec-iterator.prototype.some */
export function someRule<T>(fn: Callback<T, unknown>): ConsumerRule<T, boolean> {
  return { fn: toCallback('some', fn), yields: Yield.ItemIfTruthy, result: (outcome) => !isDone(outcome) };
}

/**
 * Returns whether `fn(value, index)` is truthy for any item. It stops at the first such item, and closes
 * the source.
 *
 * @example
 * import { some } from 'iterfuse';
 * some([1, 2, 3], (n) => n > 2); // => true
 */
export function some<T>(source: Source<T>, fn: Callback<T, unknown>): boolean {
  return consume(source, 'some', someRule<T>, [fn]);
}
