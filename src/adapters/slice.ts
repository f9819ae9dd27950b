import { requireWholeNumber } from '../protocol/arguments.js';
import { DONE, SKIP, type Rule } from '../protocol/rule.js';
import { adapt } from '../protocol/start.js';
import type { Helper, Source } from '../protocol/types.js';

/** Whether `begin` and `end` give an empty slice for a source of any length. */
function isEmptyRange(begin: number, end: number): boolean {
  const countFromSameSide = begin < 0 === end < 0;
  return end === 0 || end === -Infinity || begin === Infinity || (countFromSameSide && end <= begin);
}

/**
 * Handles a negative `begin` or `end`, by keeping the latest items in a ring buffer. For `slice(-3)` or `slice(0, -3)`,
 * the buffer holds 3 items, so an item that is pushed out is not among the source's last 3. If `begin` is negative,
 * that item is dropped. Otherwise it is yielded.
 */
function ringRule<T>(begin: number, end: number): Rule<T, T> {
  const count = begin < 0 ? -begin : -end;
  const ring: T[] = [];
  let seen = 0;
  let pushedOut = 0;
  return {
    begin,
    // Stop reading after this many items. If `begin` is negative and `end` is not, a source of `count + end` items or
    // more gives an empty slice. A negative `end` counts from the source's end, so there is no limit.
    end: end < 0 ? Infinity : count + end,
    decide(value) {
      const slot = seen++ % count;
      const oldest = seen > count ? (pushedOut++, ring[slot]) : SKIP;
      ring[slot] = value;
      return begin < 0 ? SKIP : oldest;
    },
    flush: () =>
      pushedOut < seen && pushedOut < (end < 0 ? seen + end : end) ? ring[pushedOut++ % count] : DONE,
  };
}

export function sliceRule<T>(begin = 0, end = Infinity): Rule<T, T> {
  requireWholeNumber('slice', 'begin', begin);
  requireWholeNumber('slice', 'end', end);
  if (begin === -Infinity) begin = 0;
  if (isEmptyRange(begin, end)) return { end: 0 };
  return begin < 0 || end < 0 ? ringRule(begin, end) : { begin, end };
}

/**
 * Yields the same items as `Array.prototype.slice`: from `begin` up to, but not including, `end`. A
 * negative bound counts from the end. A bound must be an integer, `Infinity`, `-Infinity` or `undefined`,
 * and anything else is a `TypeError`.
 *
 * - If neither bound is negative, it keeps nothing in memory. It closes the source when you ask for an
 *   item past `end`.
 * - If `end` is negative, it reads that many items ahead of what it yields, and keeps them in memory.
 * - If `begin` is negative, it keeps that many items, and yields nothing until the source has ended. **On
 *   an endless source it never finishes**, unless `end` is positive: then it closes the source as soon as
 *   the result must be empty.
 * - If the bounds can hold nothing, as with `7, 3` or `-2, -5`, it reads nothing, and its first read
 *   closes the source.
 *
 * @example
 * import { slice } from 'iterfuse';
 * [...slice('abcde', 1, 3)]; // => ['b', 'c']
 * [...slice('abcde', -2)]; // => ['d', 'e']
 */
export function slice<T>(source: Source<T>, begin?: number, end?: number): Helper<T> {
  return adapt(source, 'slice', sliceRule<T>, [begin, end]);
}
