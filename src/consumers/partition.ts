import { toCallback } from '../protocol/arguments.js';
import { SKIP, type ConsumerRule } from '../protocol/rule.js';
import { consume } from '../protocol/start.js';
import type { Callback, Guard, Source } from '../protocol/types.js';

export function partitionRule<T>(fn: Callback<T, unknown>): ConsumerRule<T, [T[], T[]]> {
  const passed: T[] = [];
  const others: T[] = [];
  return {
    fn: toCallback('partition', fn),
    decide(value, passes) {
      const side = passes ? passed : others;
      side[side.length] = value;
      return SKIP;
    },
    result: () => [passed, others],
  };
}

/**
 * Splits the items into two arrays: those for which `fn(value, index)` is truthy, and the others. Both
 * keep the source's order. In TypeScript, a type guard narrows both.
 *
 * @example
 * import { partition } from 'iterfuse';
 * partition([1, 2, 3], (n) => n !== 2); // => [[1, 3], [2]]
 */
export function partition<T, S extends T>(source: Source<T>, fn: Guard<T, S>): [S[], Exclude<T, S>[]];
export function partition<T>(source: Source<T>, fn: Callback<T, unknown>): [T[], T[]];
export function partition<T>(source: Source<T>, fn: Callback<T, unknown>): [T[], T[]] {
  return consume(source, 'partition', partitionRule<T>, [fn]);
}
