import { requireCount, requireWholeNumber } from '../protocol/arguments.js';
import { openSource } from '../protocol/open.js';
import type { IteratorRecord } from '../protocol/record.js';
import type { Source } from '../protocol/types.js';
import { someAlgorithm } from './some.js';

/** https://tc39.es/ecma262/#sec-samevaluezero */
export function sameValueZero(a: unknown, b: unknown): boolean {
  return a === b || (a !== a && b !== b);
}

/** https://tc39.es/proposal-iterator-includes/#sec-iterator.prototype.includes */
export function includesAlgorithm<T>(source: IteratorRecord<T>, wanted: T, skip = 0): boolean {
  requireWholeNumber(source, skip, 'skip');
  requireCount(source, skip, 'skip', skip);
  return someAlgorithm(source, (value, index) => index >= skip && sameValueZero(value, wanted));
}

/**
 * Whether `wanted` is among the items after the first `skip`, compared as by
 * `Array.prototype.includes`. A match closes the source.
 *
 * @example
 * import { includes } from 'iterfuse';
 * includes([1, NaN], NaN); // => true
 * includes([1, 2], 1, 1); // => false
 */
export function includes<T>(source: Source<T>, wanted: NoInfer<T>, skip?: number): boolean {
  return includesAlgorithm(openSource(source, 'includes'), wanted, skip);
}
