import { requireCount, requireWholeNumber } from '../protocol/arguments.js';
import { runOrClose } from '../protocol/close.js';
import { openSource } from '../protocol/open.js';
import type { IteratorRecord } from '../protocol/record.js';
import type { Callback, Source } from '../protocol/types.js';
import { someAlgorithm } from './some.js';

/** https://tc39.es/ecma262/#sec-samevaluezero */
export function sameValueZero(a: unknown, b: unknown): boolean {
  return a === b || (a !== a && b !== b);
}

/** Checks `skip`, and gives the test for an item. */
export function matcherFor<T>(wanted: T, skip = 0): Callback<T, boolean> {
  requireWholeNumber('includes', 'skip', skip);
  requireCount('includes', 'skip', skip, skip);
  return (value, index) => index >= skip && sameValueZero(value, wanted);
}

/** https://tc39.es/proposal-iterator-includes/#sec-iterator.prototype.includes */
export function includesAlgorithm<T>(source: IteratorRecord<T>, wanted: T, skip?: number): boolean {
  return someAlgorithm(
    source,
    runOrClose(source, () => matcherFor(wanted, skip)),
  );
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
