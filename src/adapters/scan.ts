import { toCallback } from '../protocol/arguments.js';
import { firstTotal, type Rule } from '../protocol/rule.js';
import { adapt } from '../protocol/start.js';
import type { Helper, Reducer, Source } from '../protocol/types.js';

export function scanRule<T, U>(fn: Reducer<T, U>, ...initial: U[]): Rule<T, U> {
  return { reducer: toCallback('scan', fn), total: firstTotal(initial) };
}

/**
 * Yields a running total. For each item, `fn(total, value, index)` gives the new total, as in `reduce`.
 * Without `initial`, the first item is the first total. An empty source gives nothing.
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
