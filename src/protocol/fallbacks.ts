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
 * The fallback that our polyfill's methods use. On old engines, arrays, typed arrays and strings have no iterator
 * method, so this supplies one. Any other value gets no substitute, as in the standard.
 */
export function standardFallback(value: unknown): AnyFunction | undefined {
  const tag = iteratesAllBuiltIns() ? '' : tagOf(value);
  const items =
    tag === 'String' ? toCodePoints(String(value)) : tag.slice(-5) === 'Array' && (value as unknown[]);
  return items ? () => createHelper(itemsOf(createListRecord('source', items))) : undefined;
}

/**
 * Makes a fallback for the library's public functions. It works as `standardFallback` does, but throws for an async
 * iterable. The standard would mistake an async iterator for a sync one and read it forever, because a promise has no
 * `done`. `complaint` is the end of the error message.
 */
export const refusingAsync =
  (complaint: string): Fallback =>
  (value, name, subject) => {
    if (hasSymbol(Object(value), findAsyncIteratorKey()))
      throw new TypeError(`${name}: ${subject} must be sync${complaint}`);
    return standardFallback(value);
  };

export const syncFallback = /* @__PURE__ */ refusingAsync(', got an async iterable; use iterfuse/async');

/** The fallback for functions such as `pipe`, which have no version in `iterfuse/async` to suggest. */
export const chainFallback = /* @__PURE__ */ refusingAsync(
  ", got an async iterable; use iterfuse/async's chain",
);
