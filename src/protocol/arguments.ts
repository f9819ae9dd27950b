// Checks of arguments. Each closes the source before it throws.
import { closeOnError, runOrClose } from './close.js';
import { mismatch } from './errors.js';
import { call, isFunction, isWholeNumber } from '../engine/intrinsics.js';
import type { IteratorRecord } from './record.js';
import type { BoundCallback, Callback } from './types.js';

export const MAX_SAFE_INTEGER = 9007199254740991;
const MAX_ARRAY_LENGTH = 4294967295;

export function rejectType(
  source: IteratorRecord,
  argument: string,
  expected: string,
  actual: unknown,
): never {
  throw closeOnError(source, mismatch(source.name, argument, expected, actual));
}

function rejectRange(source: IteratorRecord, argument: string, expected: string, actual: unknown): never {
  throw closeOnError(source, mismatch(source.name, argument, expected, actual, RangeError));
}

export function requireCallback(source: IteratorRecord, fn: unknown, argument = 'fn'): void {
  if (!isFunction(fn)) rejectType(source, argument, 'a function', fn);
}

export function bindCallback<This, T, R>(fn: BoundCallback<This, T, R>, thisArg?: This): Callback<T, R> {
  return thisArg === undefined ? fn : (value, index) => call(fn, thisArg, value, index);
}

export function requireWholeNumber(source: IteratorRecord, value: unknown, argument: string): void {
  if (!isWholeNumber(value)) rejectType(source, argument, 'an integer or Infinity', value);
}

export function isCount(value: unknown): value is number {
  return isWholeNumber(value) && value >= 0 && (value <= MAX_SAFE_INTEGER || value === Infinity);
}

export function requireCount(source: IteratorRecord, count: number, argument: string, given: unknown): void {
  if (!isCount(count)) rejectRange(source, argument, 'from 0 to 2^53-1, or Infinity', given);
}

/** The limit of `take` and `drop`, which the standard coerces and truncates. */
export function toLimit(source: IteratorRecord, limit: number): number {
  const type: string = typeof limit;
  if (type === 'symbol' || type === 'bigint') rejectType(source, 'limit', 'a number', limit);
  const number = runOrClose(source, () => +limit);
  const count = number < 0 ? Math.ceil(number) : Math.floor(number);
  requireCount(source, count, 'limit', limit);
  return count;
}

/** The size of `chunks` and `windows`, which the standard does not coerce. */
export function requireSize(source: IteratorRecord, size: number): void {
  if (!isWholeNumber(size) || !isFinite(size)) rejectType(source, 'size', 'an integer', size);
  if (size < 1 || size > MAX_ARRAY_LENGTH) rejectRange(source, 'size', 'from 1 to 2^32-1', size);
}
