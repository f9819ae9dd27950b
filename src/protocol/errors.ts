import { isFunction, isObject } from '../engine/intrinsics.js';
import type { AnyFunction } from './types.js';

/** Never converts an object, as that would run the user's code. */
function describe(value: unknown): string {
  if (isObject(value)) return isFunction(value) ? 'a function' : 'an object';
  return typeof value === 'string' ? `"${value}"` : String(value) + (typeof value === 'bigint' ? 'n' : '');
}

export function mismatch(
  name: string,
  subject: string,
  expected: string,
  actual: unknown,
  Kind: new (message: string) => Error = TypeError,
): Error {
  return new Kind(`${name}: ${subject} must be ${expected}, got ${describe(actual)}`);
}

export function requireObject<T>(name: string, subject: string, value: T): T & object {
  if (!isObject(value)) throw mismatch(name, subject, 'an object', value);
  return value;
}

export function requireFunction(name: string, subject: string, value: unknown): void {
  if (!isFunction(value)) throw mismatch(name, subject, 'a function', value);
}

/** The check in https://tc39.es/ecma262/#sec-getmethod */
export function toOptionalMethod(name: string, subject: string, value: unknown): AnyFunction | undefined {
  if (isFunction(value)) return value;
  if (value != null) throw mismatch(name, subject, 'a function', value);
  return undefined;
}
