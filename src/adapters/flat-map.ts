import { toCallback } from '../protocol/arguments.js';
import { mismatch } from '../protocol/errors.js';
import { refusingAsync, type Fallback } from '../protocol/fallbacks.js';
import { getIteratorDirect, openItems, readIteratorMethod, requireFlattenable } from '../protocol/open.js';
import type { IteratorRecord } from '../protocol/record.js';
import { Yield, type Rule } from '../protocol/rule.js';
import { adapt } from '../protocol/start.js';
import type { Callback, Helper, Source } from '../protocol/types.js';

/** A string is iterable, but whoever returns one seldom means its letters. */
export function refuseString(name: string, subject: string, value: unknown): void {
  if (typeof value === 'string')
    throw mismatch(name, subject, 'an iterable object (wrap a string in an array)', value);
}

/** https://tc39.es/ecma262/#sec-iterator.prototype.flatmap. Each form has its own way to `open` a result. */
export function flattenRule<T, U>(fn: Callback<T, unknown>, open: (result: unknown) => unknown): Rule<T, U> {
  return { fn: toCallback('flatMap', fn), yields: Yield.ItemsOfResult, open };
}

export const syncOpener =
  (fallback: Fallback) =>
  (result: unknown): IteratorRecord => {
    const subject = 'the result of fn';
    refuseString('flatMap', subject, result);
    requireFlattenable(result, 'flatMap', subject);
    return getIteratorDirect(openItems(result, readIteratorMethod(result), 'flatMap', subject, fallback));
  };

const openResult = /* @__PURE__ */ syncOpener(
  /* @__PURE__ */ refusingAsync(' (or use iterfuse/async), got an async iterable'),
);

export function flatMapRule<T, U>(fn: Callback<T, Source<U>>): Rule<T, U> {
  return flattenRule(fn, openResult);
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
  return adapt(source, 'flatMap', flatMapRule<T, U>, [fn]);
}
