// Checks of arguments, for sync and async helpers alike. They only throw: the caller closes the source.
import {
  apply,
  createBareObject,
  isFunction,
  isLength,
  isObject,
  isWholeNumber,
} from '../engine/intrinsics.js';
import { mismatch, requireFunction } from './errors.js';
import type { BoundCallback, Callback } from './types.js';

export const MAX_SAFE_INTEGER = 9007199254740991;
const MAX_ARRAY_LENGTH = 4294967295;

export function bindCallback<This, T, R>(fn: BoundCallback<This, T, R>, thisArg?: This): Callback<T, R> {
  return thisArg === undefined ? fn : (value, index) => apply(fn, thisArg, [value, index]);
}

/** Gives `fn` back. */
export function toCallback<Fn>(name: string, fn: Fn): Fn {
  requireFunction(name, 'fn', fn);
  return fn;
}

export function requireWholeNumber(name: string, subject: string, value: unknown): void {
  if (!isWholeNumber(value)) throw mismatch(name, subject, 'an integer or Infinity', value);
}

export function requireCount(name: string, subject: string, count: number, given: unknown): void {
  const isInRange = count >= 0 && (count <= MAX_SAFE_INTEGER || count === Infinity);
  if (!isInRange) throw mismatch(name, subject, 'from 0 to 2^53-1, or Infinity', given, RangeError);
}

/** How many at a time. */
export function requireLimit(name: string, subject: string, value: unknown, mayBeInfinite: boolean): void {
  const isWhole = isWholeNumber(value);
  if (isWhole && value >= 1 && (mayBeInfinite || value < Infinity)) return;
  const expected = `a whole number from 1${mayBeInfinite ? ', or Infinity' : ''}`;
  throw mismatch(name, subject, expected, value, isWhole ? RangeError : TypeError);
}

/** The limit of `take` and `drop`, which the standard coerces and truncates. */
export function toLimit(name: string, limit: number): number {
  const type: string = typeof limit;
  if (type === 'symbol' || type === 'bigint') throw mismatch(name, 'limit', 'a number', limit);
  const number = +limit;
  const count = number < 0 ? Math.ceil(number) : Math.floor(number);
  requireCount(name, 'limit', count, limit);
  return count;
}

/** The size of `chunks` and `windows`, which the standard does not coerce. */
export function requireSize(name: string, size: number): void {
  if (!isWholeNumber(size) || !isFinite(size)) throw mismatch(name, 'size', 'an integer', size);
  if (size < 1 || size > MAX_ARRAY_LENGTH) throw mismatch(name, 'size', 'from 1 to 2^32-1', size, RangeError);
}

/** An argument of options that may be left out. */
export function readOptions<Options extends object>(
  name: string,
  options: Options | undefined,
): Partial<Options> {
  if (options === undefined) return createBareObject();
  if (!isObject(options)) throw mismatch(name, 'options', 'an object or undefined', options);
  return options;
}

/** Checks `out` and reads its length, which happens once. */
export function readCapacity(name: string, out: unknown): number {
  const length = isObject(out) && !isFunction(out) && out.length;
  if (!isLength(length)) throw mismatch(name, 'out', 'an array-like object', out);
  return length;
}
