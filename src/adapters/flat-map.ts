import { toCallback } from '../protocol/arguments.js';
import { mismatch } from '../protocol/errors.js';
import { refusingAsync, type Fallback } from '../protocol/fallbacks.js';
import { flatten, type Opener } from '../protocol/flatten.js';
import { createHelper } from '../protocol/helper.js';
import {
  getIteratorDirect,
  getIteratorFromMethod,
  openSource,
  requireFlattenable,
} from '../protocol/open.js';
import type { IteratorRecord } from '../protocol/record.js';
import { Yield, type Rule } from '../protocol/rule.js';
import { start } from '../protocol/start.js';
import type { HelperState } from '../protocol/state.js';
import type { Callback, Helper, Source } from '../protocol/types.js';

/** https://tc39.es/ecma262/#sec-iterator.prototype.flatmap */
export function flatMapRule<T, U>(fn: Callback<T, Source<U>>): Rule<T, U> {
  return { fn: toCallback('flatMap', fn), yields: Yield.ItemsOfResult };
}

/** Throws if `value` is a string. A string is iterable, but a callback that returns one seldom means its characters. */
export function refuseString(name: string, subject: string, value: unknown): void {
  if (typeof value === 'string')
    throw mismatch(name, subject, 'an iterable object (wrap a string in an array)', value);
}

/**
 * Makes the function that gets an iterator from each value that the `flatMap` callback returns. `fallback` handles a
 * value that has no iterator method.
 */
export const openerWith =
  (fallback: Fallback): Opener =>
  (result, method) => {
    const subject = 'the result of fn';
    refuseString('flatMap', subject, result);
    requireFlattenable(result, 'flatMap', subject);
    return getIteratorDirect(getIteratorFromMethod(result, method, 'flatMap', subject, fallback));
  };

export const openResult = /* @__PURE__ */ openerWith(
  /* @__PURE__ */ refusingAsync(' (or use iterfuse/async), got an async iterable'),
);

export function flatMapState(source: IteratorRecord, args: readonly unknown[]): HelperState {
  return flatten(start(source, flatMapRule, args), openResult);
}

/**
 * Calls `fn(value, index)` for each item, and yields the items of the iterable or iterator that it
 * returns. As in the standard, returning a string is a `TypeError`, so wrap a string in an array.
 *
 * @example
 * import { flatMap } from 'iterfuse';
 * [...flatMap([1, 2], (n) => [n, -n])]; // => [1, -1, 2, -2]
 */
export function flatMap<T, U>(source: Source<T>, fn: Callback<T, Source<U> & object>): Helper<U> {
  return createHelper(flatMapState(openSource(source, 'flatMap'), [fn]));
}
