// A fallback decides what to do with a source that has no `Symbol.iterator` method.
import { findAsyncIteratorKey, hasSymbol, tagOf, type AnyFunction } from '../engine/intrinsics.js';
import { iteratesAllBuiltIns } from '../engine/native-iteration.js';
import { toCodePoints } from '../engine/text.js';
import { createHelper } from './helper.js';
import { createListRecord } from './record.js';
import { itemsOf } from './resume.js';

/** Returns a substitute iterator method, or undefined if there is none. A fallback may also throw to reject `value`. */
export type Fallback = (value: unknown, name: string, subject: string) => AnyFunction | undefined;

/**
 * The fallback of the polyfill's methods. It supplies an iterator method for arrays, typed arrays and strings, which
 * lack one on old engines. Any other value is treated as the standard says.
 */
export function standardFallback(value: unknown): AnyFunction | undefined {
  const tag = iteratesAllBuiltIns() ? '' : tagOf(value);
  const items =
    tag === 'String' ? toCodePoints(String(value)) : tag.slice(-5) === 'Array' && (value as unknown[]);
  return items ? () => createHelper(itemsOf(createListRecord('source', items))) : undefined;
}

/**
 * Makes a fallback for the exported functions, which also rejects async iterables. The standard would mistake an async
 * iterator for a sync one and read it forever, because a promise has no `done`.
 */
export const refusingAsync =
  (complaint: string): Fallback =>
  (value, name, subject) => {
    if (hasSymbol(Object(value), findAsyncIteratorKey()))
      throw new TypeError(`${name}: ${subject} must be sync${complaint}`);
    return standardFallback(value);
  };

export const syncFallback = /* @__PURE__ */ refusingAsync(', got an async iterable; use iterfuse/async');

/** The fallback of the functions that `iterfuse/async` lacks, and whose job its `chain` does. */
export const chainFallback = /* @__PURE__ */ refusingAsync(
  ", got an async iterable; use iterfuse/async's chain",
);
