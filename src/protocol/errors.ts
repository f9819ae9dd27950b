import { isObject } from './intrinsics.js';

/** Never converts an object, as that would run the user's code. */
function describe(value: unknown): string {
  const type = typeof value;
  if (isObject(value)) return type === 'object' ? 'an object' : 'a function';
  if (type === 'string') return `"${value}"`;
  return String(value) + (type === 'bigint' ? 'n' : '');
}

export function mismatch(name: string, subject: string, expected: string, actual: unknown): string {
  return `${name}: ${subject} must be ${expected}, got ${describe(actual)}`;
}

export function typeError(name: string, subject: string, expected: string, actual: unknown): TypeError {
  return new TypeError(mismatch(name, subject, expected, actual));
}
