import { toCallback } from '../protocol/arguments.js';
import { Yield, type ConsumerRule } from '../protocol/rule.js';
import { consume } from '../protocol/start.js';
import type { Callback, Source } from '../protocol/types.js';

/** https://tc39.es/ecma262/#sec-iterator.prototype.foreach */
export function forEachRule<T>(fn: Callback<T, unknown>): ConsumerRule<T, void> {
  return { fn: toCallback('forEach', fn), yields: Yield.Nothing, result: () => {} };
}

/**
 * Calls `fn(value, index)` for each item.
 *
 * @example
 * import { forEach } from 'iterfuse';
 * const places = new Map();
 * forEach('ab', (letter, index) => places.set(letter, index));
 * places; // => new Map([['a', 0], ['b', 1]])
 */
export function forEach<T>(source: Source<T>, fn: Callback<T, unknown>): void {
  consume(source, 'forEach', forEachRule<T>, [fn]);
}
