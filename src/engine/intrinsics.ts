export type AnyFunction = (...args: never[]) => unknown;

export type UnknownFunction = (...args: unknown[]) => unknown;

export const hasReflect = typeof Reflect === 'object';

/* c8 ignore start -- the ES5 branch is tested in another realm, and c8 cannot merge top-level branches */
/**
 * https://tc39.es/ecma262/#sec-call
 * Unlike `fn.call(…)`, this reads no property of `fn`. It is `Reflect.apply` where possible, because the ES5
 * substitute, a bound `call`, is very slow in JavaScriptCore.
 */
export const apply = (
  hasReflect ? Reflect.apply : (Function.call as UnknownFunction).bind(Function.apply)
) as <R>(fn: (...args: never) => R, receiver: unknown, args: ArrayLike<unknown>) => R;
/* c8 ignore stop */

export const call = <R>(fn: (...args: never) => R, receiver: unknown): R => apply(fn, receiver, []);

export const isObject = (value: unknown): value is Record<PropertyKey, unknown> =>
  typeof value === 'object' ? value !== null : typeof value === 'function';

export const isFunction = (value: unknown): value is UnknownFunction => typeof value === 'function';

export const hasOwn = (object: object, key: PropertyKey): boolean => apply({}.hasOwnProperty, object, [key]);

/* c8 ignore next 7 -- tests take the last branch in another realm, which c8 cannot merge */
/**
 * `key in object`, for a key that may be a symbol. A `Symbol` polyfill defines a setter on `Object.prototype` for each
 * symbol, which makes `key in object` true for every object. For such a key, this also reads `object[key]` and checks
 * that it is defined.
 */
export const hasSymbol = (object: object, key: PropertyKey): boolean =>
  key in object && (!(key in {}) || (object as Record<PropertyKey, unknown>)[key] !== undefined);

export const inherits = (value: unknown, prototype: object): boolean =>
  apply({}.isPrototypeOf, prototype, [value]);

/** Returns the `Name` in `[object Name]`. */
export const tagOf = (value: unknown): string => call({}.toString, value).slice(8, -1);

/* c8 ignore start -- the ES5 branches are tested in another realm, and c8 cannot merge top-level branches */
/** Returns `Symbol[name]` if it exists. A polyfill may add a missing symbol after this module has loaded. */
export const findSymbol = (name: string): symbol | undefined =>
  typeof Symbol === 'function' && hasOwn(Symbol, name) ? (Symbol as any)[name] : undefined;

export const iteratorKey: typeof Symbol.iterator = (findSymbol('iterator') || '@@iterator') as never;

/** Returns `Symbol.asyncIterator` or, if the engine lacks it, the string key that Babel's output uses instead. */
export const findAsyncIteratorKey = (): symbol => findSymbol('asyncIterator') || ('@@asyncIterator' as never);
/* c8 ignore stop */

/** Like `Number.isInteger`, but also true for ±Infinity. */
export function isWholeNumber(value: unknown): value is number {
  return typeof value === 'number' && Math.floor(value) === value;
}

export const isLength = (value: unknown): value is number =>
  isWholeNumber(value) && value >= 0 && value < Infinity;

/** Makes an object with no prototype, so that properties added to `Object.prototype` cannot show through. */
export const createBareObject = <T extends object>(): T => Object.create(null);

/** Replaces `Object.assign`, which ES5 lacks. */
export function assign<T extends object>(target: T, parts: object): T {
  for (const key in parts) if ({}.hasOwnProperty.call(parts, key)) (target as any)[key] = (parts as any)[key];
  return target;
}

/** Describes a non-enumerable property. The defaults match the attributes of a built-in method. */
export function dataDescriptor(value: unknown, writable = true, configurable = true): PropertyDescriptor {
  const descriptor = { value, writable, configurable, enumerable: false };
  // A `get` or `set` inherited from `Object.prototype` would make the descriptor invalid. An object with no prototype
  // avoids that, but V8 reads such objects slowly, so the copy is made only when it is needed.
  return 'get' in descriptor || 'set' in descriptor ? assign(createBareObject(), descriptor) : descriptor;
}

export const defineMethod = <T extends object>(target: T, key: PropertyKey, method: unknown): T =>
  Object.defineProperty(target, key, dataDescriptor(method));
