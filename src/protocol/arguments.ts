// Argument checks for both sync and async helpers. A failed check throws without closing the source, so the caller must
// close it. The parameters `name` (of the helper) and `subject` (the name of the argument) go into error messages.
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

/** Checks that `fn` is a function, and returns it. */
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

/** Checks an argument that must be at least 1, such as a concurrency limit or a batch size. */
export function requireLimit(name: string, subject: string, value: unknown, mayBeInfinite: boolean): void {
  const isWhole = isWholeNumber(value);
  if (isWhole && value >= 1 && (mayBeInfinite || value < Infinity)) return;
  const expected = `a whole number from 1${mayBeInfinite ? ', or Infinity' : ''}`;
  throw mismatch(name, subject, expected, value, isWhole ? RangeError : TypeError);
}

/** Converts the limit of `take` or `drop` to a count. The standard coerces and truncates this argument. */
export function toLimit(name: string, limit: number): number {
  const type: string = typeof limit;
  if (type === 'symbol' || type === 'bigint') throw mismatch(name, 'limit', 'a number', limit);
  const number = +limit;
  const count = number < 0 ? Math.ceil(number) : Math.floor(number);
  requireCount(name, 'limit', count, limit);
  return count;
}

/** Checks the size of `chunks` or `windows`. The standard does not coerce this argument. */
export function requireSize(name: string, size: number): void {
  if (!isWholeNumber(size) || !isFinite(size)) throw mismatch(name, 'size', 'an integer', size);
  if (size < 1 || size > MAX_ARRAY_LENGTH) throw mismatch(name, 'size', 'from 1 to 2^32-1', size, RangeError);
}

/** Checks an optional `options` argument. Returns the options, or an empty object if they were left out. */
export function readOptions<Options extends object>(
  name: string,
  options: Options | undefined,
): Partial<Options> {
  if (options === undefined) return createBareObject();
  if (!isObject(options)) throw mismatch(name, 'options', 'an object or undefined', options);
  return options;
}

/** Checks the buffer `out`, and returns its length. The length is read only once. */
export function readCapacity(name: string, out: unknown): number {
  const length = isObject(out) && !isFunction(out) && out.length;
  if (!isLength(length)) throw mismatch(name, 'out', 'an array-like object', out);
  return length;
}
