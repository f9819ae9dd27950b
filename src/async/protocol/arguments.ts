import { mismatch } from '../../protocol/errors.js';

/** The longest delay that `setTimeout` accepts. With a longer delay, the timer would fire at once. */
const MAX_TIME = 0x7fffffff;

/** Throws unless `value` is `Infinity` or a number of milliseconds that a timer accepts. */
export function requireTime(name: string, subject: string, value: unknown): void {
  const isNumber = typeof value === 'number';
  if (isNumber && value >= 0 && (value <= MAX_TIME || value === Infinity)) return;
  throw mismatch(name, subject, 'from 0 to 2^31-1, or Infinity', value, isNumber ? RangeError : TypeError);
}
