// What happens to a value that has no iterator method.
import { findAsyncIteratorKey, hasSymbol, tagOf, type AnyFunction } from '../engine/intrinsics.js';
import { iteratesAllBuiltIns } from '../engine/native-iteration.js';
import { toCodePoints } from '../engine/text.js';
import { createHelper } from './helper.js';
import { createListRecord } from './record.js';
import { itemsOf } from './resume.js';

/** It may supply a method, or throw. */
export type Fallback = (value: unknown, name: string, subject: string) => AnyFunction | undefined;

/**
 * For the installed methods. As in the standard, anything may be an iterator, but for the arrays,
 * typed arrays and strings to which an old engine gives no method.
 */
export function standardFallback(value: unknown): AnyFunction | undefined {
  const tag = iteratesAllBuiltIns() ? '' : tagOf(value);
  const items =
    tag === 'String' ? toCodePoints(String(value)) : tag.slice(-5) === 'Array' && (value as unknown[]);
  return items ? () => createHelper(itemsOf(createListRecord('source', items))) : undefined;
}

/** For the functions. The standard's way would step an async iterator forever. */
export const refusingAsync =
  (complaint: string): Fallback =>
  (value, name, subject) => {
    if (hasSymbol(Object(value), findAsyncIteratorKey()))
      throw new TypeError(`${name}: ${subject} must be sync${complaint}`);
    return standardFallback(value);
  };

export const syncFallback = /* @__PURE__ */ refusingAsync(', got an async iterable; use iterfuse/async');

/** For the functions whose place `chain` takes there. */
export const chainFallback = /* @__PURE__ */ refusingAsync(
  ", got an async iterable; use iterfuse/async's chain",
);
