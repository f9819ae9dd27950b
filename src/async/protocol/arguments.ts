import { isWholeNumber } from '../../engine/intrinsics.js';
import { mismatch } from '../../protocol/errors.js';

/** How many at a time. */
export function requireLimit(name: string, subject: string, value: unknown, mayBeInfinite: boolean): void {
  const isWhole = isWholeNumber(value);
  if (isWhole && value >= 1 && (mayBeInfinite || value < Infinity)) return;
  const expected = `a whole number from 1${mayBeInfinite ? ', or Infinity' : ''}`;
  throw mismatch(name, subject, expected, value, isWhole ? RangeError : TypeError);
}
