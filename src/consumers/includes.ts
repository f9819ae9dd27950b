import { requireCount, requireWholeNumber } from '../protocol/arguments.js';
import type { ConsumerRule } from '../protocol/rule.js';
import { consume } from '../protocol/start.js';
import type { Source } from '../protocol/types.js';
import { someRule } from './some.js';

/** https://tc39.es/ecma262/#sec-samevaluezero */
const sameValueZero = (a: unknown, b: unknown): boolean => a === b || (a !== a && b !== b);

/** https://tc39.es/proposal-iterator-includes/#sec-iterator.prototype.includes */
export function includesRule<T>(wanted: T, skip = 0): ConsumerRule<T, boolean> {
  requireWholeNumber('includes', 'skip', skip);
  requireCount('includes', 'skip', skip, skip);
  return someRule((value, index) => index >= skip && sameValueZero(value, wanted));
}

/**
 * Returns whether `wanted` is among the items, compared as by `Array.prototype.includes`. It ignores the
 * first `skip` items. It stops at a match, and closes the source.
 *
 * @example
 * import { includes } from 'iterfuse';
 * includes([1, NaN], NaN); // => true
 * includes([1, 2], 1, 1); // => false
 */
export function includes<T>(source: Source<T>, wanted: NoInfer<T>, skip?: number): boolean {
  return consume(source, 'includes', includesRule<T>, [wanted, skip]);
}
