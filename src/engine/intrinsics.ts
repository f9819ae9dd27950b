import type { UnknownFunction } from '../protocol/types.js';

/* c8 ignore start -- tests take the ES5 side in another realm, but c8 cannot merge top-level branches */
/** Any of these may be missing, and on ES5 engines all are. */
export const symbols: Partial<SymbolConstructor> = typeof Symbol === 'function' ? Symbol : {};

export const iteratorKey: typeof Symbol.iterator = (symbols.iterator || '@@iterator') as never;

export const hasReflect = typeof Reflect === 'object';

/** https://tc39.es/ecma262/#sec-call, which looks nothing up on `fn`. A bound `call` is very slow in JavaScriptCore. */
export const apply = (
  hasReflect ? Reflect.apply : (Function.call as UnknownFunction).bind(Function.apply)
) as <R>(fn: (...args: never) => R, receiver: unknown, args: ArrayLike<unknown>) => R;
/* c8 ignore stop */

export const hasRealSymbols = typeof iteratorKey === 'symbol';

/** Saves an interpreter an array for each call. V8 is faster with a literal. */
export const NO_ARGUMENTS: readonly unknown[] = [];

export const call = <R>(fn: (...args: never) => R, receiver: unknown): R => apply(fn, receiver, []);

export const isObject = (value: unknown): value is Record<PropertyKey, unknown> =>
  typeof value === 'object' ? value !== null : typeof value === 'function';

export const isFunction = (value: unknown): value is UnknownFunction => typeof value === 'function';

export function hasOwn(object: object, key: PropertyKey): boolean {
  return apply({}.hasOwnProperty, object, [key]);
}

/** Counts ±Infinity as well. */
export function isWholeNumber(value: unknown): value is number {
  return typeof value === 'number' && Math.floor(value) === value;
}

export function isLength(value: unknown): value is number {
  return isWholeNumber(value) && value >= 0 && value < Infinity;
}

/** As for a built-in method: writable, configurable and, when new, not enumerable. */
export function methodDescriptor(value: unknown): PropertyDescriptor {
  return { value, writable: true, configurable: true };
}
