import { mismatch } from '../../protocol/errors.js';

/** Timers take no more, and would fire at once. */
const MAX_TIME = 0x7fffffff;

/** In milliseconds. */
export function requireTime(name: string, subject: string, value: unknown): void {
  const isNumber = typeof value === 'number';
  if (isNumber && value >= 0 && (value <= MAX_TIME || value === Infinity)) return;
  throw mismatch(name, subject, 'from 0 to 2^31-1, or Infinity', value, isNumber ? RangeError : TypeError);
}
