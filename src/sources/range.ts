import { isObject } from '../engine/intrinsics.js';
import { mismatch } from '../protocol/errors.js';
import { DONE, type Mark } from '../protocol/rule.js';
import { findState } from '../protocol/state.js';
import type { Helper } from '../protocol/types.js';
import { createGroup } from './internal/group.js';
import { createProducer } from './internal/producer.js';

type RangeOptions<N> = { readonly step?: N | undefined; readonly inclusive?: boolean | undefined };

const isInfinite = (value: unknown): boolean => value === Infinity || value === -Infinity;

function requireBounds(start: unknown, end: unknown): void {
  const type = typeof start;
  if (type !== 'number' && type !== 'bigint') throw mismatch('range', 'start', 'a number or a bigint', start);
  if (start !== start) throw mismatch('range', 'start', 'finite', start, RangeError);
  if (end !== end) throw mismatch('range', 'end', `a ${type} other than NaN`, end, RangeError);
  if (typeof end !== type && !isInfinite(end)) throw mismatch('range', 'end', `a ${type} or Infinity`, end);
  if (isInfinite(start)) throw mismatch('range', 'start', 'finite', start, RangeError);
}

/** Bigint ranges use this function too, although the types say `number`. `one` is then `1n`. */
function readStep(
  start: number,
  end: number,
  given: unknown,
  one: number,
): { step: number; isInclusive: boolean } {
  const options = isObject(given) ? given : { step: given, inclusive: false };
  const step = (options.step ?? (end > start ? one : -one)) as number;
  const isInclusive = !!options.inclusive;
  if (typeof step !== typeof start) throw mismatch('range', 'step', `a ${typeof start}`, step);
  if (step !== step || isInfinite(step) || (!step && start !== end)) {
    throw mismatch('range', 'step', 'finite and not zero', step, RangeError);
  }
  return { step, isInclusive };
}

/** A range's settings, and how many values it has produced. */
export type Bounds = {
  readonly start: number;
  readonly end: number;
  readonly step: number;
  count: number;
  isInclusive: boolean;
};

const nextNumber = (bounds: Bounds): number | Mark => {
  const { start, end, step } = bounds;
  // Multiplying, instead of adding `step` each time, keeps rounding errors from building up.
  const value = start + step * bounds.count++;
  if (step > 0 ? value < end : value > end) return value;
  if (!bounds.isInclusive || value !== end) return DONE;
  // With a tiny step, several values may round to `end`. Only the first of them is yielded.
  bounds.isInclusive = false;
  return value;
};

/**
 * Returns the bounds of an unfinished iterator made by `range`. A loop that the build plugin generates uses the bounds
 * to compute the values itself, instead of calling `next()`.
 */
export const boundsOf = (helper: unknown): Bounds => findState(helper)!.source.iterator as Bounds;

/**
 * Yields the numbers from `start` up or down to `end`, which is left out. `end` may be `Infinity`, and
 * bigints work too.
 *
 * The third argument is the step, or the options `{ step, inclusive }`. The step is 1 by default, or -1 if
 * `end` is below `start`. A step that leads away from `end` gives nothing. With `inclusive: true`, `end`
 * is yielded if a step lands on it, or if it equals `start`. It follows the proposal at
 * https://tc39.es/proposal-iterator.range/.
 *
 * @example
 * import { range } from 'iterfuse';
 * [...range(0, 3)]; // => [0, 1, 2]
 * [...range(10, 0, { step: -5, inclusive: true })]; // => [10, 5, 0]
 */
export function range(
  start: number,
  end: number,
  stepOrOptions?: number | RangeOptions<number>,
): Helper<number>;
export function range(
  start: bigint,
  end: bigint | number,
  stepOrOptions?: bigint | RangeOptions<bigint>,
): Helper<bigint>;
export function range(start: any, end: any, stepOrOptions?: unknown): Helper<number | bigint> {
  requireBounds(start, end);
  const one = (typeof start === 'bigint' ? BigInt(1) : 1) as number;
  const { step, isInclusive } = readStep(start, end, stepOrOptions, one);
  const bounds: Bounds = { start, end, step, count: one - one, isInclusive };
  return createProducer(createGroup('range', bounds), () => nextNumber(bounds));
}
