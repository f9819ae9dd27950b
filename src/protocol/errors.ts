import { isFunction, isObject, tagOf, type AnyFunction } from '../engine/intrinsics.js';
import { startsSurrogatePair } from '../engine/text.js';

/** Cuts `text` to 40 characters, to keep an error message that quotes it short. No surrogate pair is split. */
export function excerpt(text: string): string {
  return text.length > 40 ? text.slice(0, startsSurrogatePair(text, 39) ? 39 : 40) + '...' : text;
}

/** Describes `value` for an error message. An object is never converted to a string, as that would run user code. */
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

/** Guesses what the user passed by mistake instead of a source. Returns false if `value` offers no clue. */
function describeMistake(value: Record<PropertyKey, unknown>): string | false {
  if (isFunction(value)) return 'a function; call it if it is a generator function';
  if (isFunction(value.then)) return 'a promise; an await is missing';
  const tag = tagOf(value);
  if (tag !== 'Object') return `an object of type ${excerpt(tag)}`;
  return Object.keys(value).length > 0 && 'an object; try Object.entries';
}

/** Makes the error for a `value` that cannot be used as a source. */
export function wrongSource(name: string, subject: string, expected: string, value: unknown): Error {
  const described = (isObject(value) && describeMistake(value)) || describe(value);
  return new TypeError(`${name}: ${subject} must be ${expected}, got ${described}`);
}

/** Makes the error for an `iterator` whose `next` is not a function. */
export function wrongNext(name: string, subject: string, iterator: object, next: unknown): Error {
  return next === undefined && describeMistake(iterator as never)
    ? wrongSource(name, subject, 'iterable or have a next method', iterator)
    : mismatch(name, 'source.next', 'a function', next);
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
