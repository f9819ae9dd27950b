import { requireCallback } from '../protocol/arguments.js';
import { closeOnError, iteratorCloseAll } from '../protocol/close.js';
import { isDone, type Done } from '../protocol/done.js';
import { createHelper } from '../protocol/helper.js';
import {
  getIteratorFlattenable,
  getSyncIteratorMethod,
  openSource,
  type MethodLookup,
} from '../protocol/open.js';
import type { IteratorRecord } from '../protocol/record.js';
import { getIteratorDirect, iteratorStepValue } from '../protocol/step.js';
import type { Callback, Helper, Source } from '../protocol/types.js';

export function openInner<U>(result: unknown, lookup: MethodLookup): IteratorRecord<U> {
  return getIteratorDirect(getIteratorFlattenable(result, 'flatMap', 'the result of fn', lookup));
}

/** https://tc39.es/ecma262/#sec-iterator.prototype.flatmap */
export function flatMapAlgorithm<T, U>(
  source: IteratorRecord<T>,
  fn: Callback<T, Source<U>>,
  lookup: MethodLookup,
): Helper<U> {
  requireCallback(source, fn);
  getIteratorDirect(source);
  let index = 0;
  let inner: IteratorRecord<U> | undefined;
  function advance(): U | Done {
    for (;;) {
      const value = inner === undefined ? iteratorStepValue(source) : undefined;
      if (isDone(value)) return value;
      try {
        inner ??= openInner(fn(value as T, index++), lookup);
        const item = iteratorStepValue(inner);
        if (!isDone(item)) return item;
      } catch (error) {
        throw closeOnError(source, error);
      }
      inner = undefined;
    }
  }
  return createHelper(source.name, advance, () => iteratorCloseAll(inner ? [source, inner] : [source]));
}

/**
 * Yields the items of each iterable or iterator that `fn(value, index)` returns.
 * As in the standard, returning a string is a `TypeError`.
 *
 * @example
 * import { flatMap } from 'iterfuse';
 * [...flatMap([1, 2], (n) => [n, -n])]; // => [1, -1, 2, -2]
 */
export function flatMap<T, U>(source: Source<T>, fn: Callback<T, Source<U> & object>): Helper<U> {
  return flatMapAlgorithm<T, U>(openSource(source, 'flatMap'), fn, getSyncIteratorMethod);
}
