import { toCallback } from '../protocol/arguments.js';
import type { Rule } from '../protocol/rule.js';
import { adapt } from '../protocol/start.js';
import type { Callback, Helper, Source } from '../protocol/types.js';

export function tapRule<T>(fn: Callback<T, unknown>): Rule<T, T> {
  return { fn: toCallback('tap', fn), decide: (value) => value };
}

/**
 * Calls `fn(value, index)` for each item as it passes, and yields the item unchanged. It is handy for
 * logging.
 *
 * @example
 * import { tap } from 'iterfuse';
 * const seen = new Set();
 * [...tap('ab', (letter) => seen.add(letter))]; // => ['a', 'b']
 * seen; // => new Set(['a', 'b'])
 */
export function tap<T>(source: Source<T>, fn: Callback<T, unknown>): Helper<T> {
  return adapt(source, 'tap', tapRule<T>, [fn]);
}
