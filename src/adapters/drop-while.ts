import { requireFunction } from '../protocol/errors.js';
import { SKIP, type Rule } from '../protocol/rule.js';
import { adapt } from '../protocol/start.js';
import type { Callback, Helper, Source } from '../protocol/types.js';

export function dropWhileRule<T>(fn: Callback<T, unknown>): Rule<T, T> {
  requireFunction('dropWhile', 'fn', fn);
  let isDropping = true;
  return {
    fn: (value, index) => isDropping && fn(value, index),
    decide(value, result) {
      isDropping = !!result;
      return isDropping ? SKIP : value;
    },
  };
}

/**
 * Skips items for as long as `fn(value, index)` is truthy. It then yields all the rest, without calling
 * `fn` again.
 *
 * @example
 * import { dropWhile } from 'iterfuse';
 * [...dropWhile([1, 2, 9, 3], (n) => n < 5)]; // => [9, 3]
 */
export function dropWhile<T>(source: Source<T>, fn: Callback<T, unknown>): Helper<T> {
  return adapt(source, 'dropWhile', dropWhileRule<T>, [fn]);
}
