import { isWholeNumber } from '../../engine/intrinsics.js';
import { mismatch } from '../../protocol/errors.js';

/** How many at a time. */
export function requireLimit(name: string, subject: string, value: unknown, mayBeInfinite: boolean): void {
  const isWhole = isWholeNumber(value);
  if (isWhole && value >= 1 && (mayBeInfinite || value < Infinity)) return;
  const expected = `a whole number from 1${mayBeInfinite ? ', or Infinity' : ''}`;
  throw mismatch(name, subject, expected, value, isWhole ? RangeError : TypeError);
}

/** Timers take no more, and would fire at once. */
const MAX_TIME = 0x7fffffff;

/** In milliseconds. */
export function requireTime(name: string, subject: string, value: unknown): void {
  const isNumber = typeof value === 'number';
  if (isNumber && value >= 0 && (value <= MAX_TIME || value === Infinity)) return;
  throw mismatch(name, subject, 'from 0 to 2^31-1, or Infinity', value, isNumber ? RangeError : TypeError);
}
