import { requireFunction } from '../protocol/errors.js';
import type { Rule } from '../protocol/rule.js';
import type { Helper, Reducer, Source } from '../protocol/types.js';
import { adapt } from './internal/adapt.js';

/** `initial` is a list because an explicit `undefined` counts. */
export function scanRule<T, U>(fn: Reducer<T, U>, ...initial: U[]): Rule<T, U> {
  requireFunction('scan', 'fn', fn);
  let hasTotal = initial.length > 0;
  let total = initial[0];
  return {
    fn: (value, index) => hasTotal && fn(total, value, index),
    decide(value, result) {
      total = (hasTotal ? result : value) as U;
      hasTotal = true;
      return total;
    },
  };
}

/**
 * Yields what `reduce` would hold after each item, folding with `fn(accumulator, value, index)`.
 * Without `initial` it starts from the first item. An empty source gives nothing.
 *
 * @example
 * import { scan } from 'iterfuse';
 * [...scan([1, 2, 3], (sum, n) => sum + n, 10)]; // => [11, 13, 16]
 */
export function scan<T>(source: Source<T>, fn: Reducer<T, T>): Helper<T>;
export function scan<T, U>(source: Source<T>, fn: Reducer<T, U>, initial: U): Helper<U>;
export function scan<T, U>(source: Source<T>, ...args: [Reducer<T, U>, ...U[]]): Helper<U> {
  return adapt(source, 'scan', scanRule<T, U>, args);
}
