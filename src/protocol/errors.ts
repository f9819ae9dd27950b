import { isFunction, isObject } from '../engine/intrinsics.js';
import type { AnyFunction } from './types.js';

/** Keeps a message under 200 characters, and cuts no surrogate pair in two. */
export function excerpt(text: string): string {
  return text.length > 40 ? text.slice(0, 40).replace(/[\ud800-\udbff]?$/, '...') : text;
}

/** Never converts an object, as that would run the user's code. */
function describe(value: unknown): string {
  if (isObject(value)) return isFunction(value) ? 'a function' : 'an object';
  const text = excerpt(String(value));
  return typeof value === 'string' ? `"${text}"` : typeof value === 'bigint' ? text + 'n' : text;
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
