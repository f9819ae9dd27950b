import { call, isFunction, iteratorKey } from './intrinsics.js';

/** `fn` if it is the engine's own: it may have been replaced before this library loaded. */
function ifNative(fn: unknown, name: string): unknown {
  const isNative =
    isFunction(fn) && RegExp(`^function ${name}\\(\\) {\\s*\\[native`).test(call(Function.toString, fn));
  return isNative ? fn : undefined;
}

export const nativeArrayValues = ifNative([][iteratorKey], 'values');

export const nativeArrayNext = nativeArrayValues && ifNative([][iteratorKey]().next, 'next');

/** Whether `value` should be iterable, but the engine is too old to make it so. */
export function lacksBuiltInIterator(value: unknown): boolean {
  return !nativeArrayValues && /(Array|Arguments|String)]/.test(call({}.toString, value));
}

/** Stands in for the iterator method of arrays, typed arrays and strings. */
export function iterateByIndex(this: ArrayLike<unknown>): Iterator<unknown> {
  const isText = typeof this === 'string' || this instanceof String;
  let index = 0;
  return {
    next: () => {
      if (index >= this.length) {
        index = Infinity;
        return { value: undefined, done: true };
      }
      const value = this[index++];
      const pair = isText && `${value}${this[index]}`;
      const isPair = pair && /^[\ud800-\udbff][\udc00-\udfff]/.test(pair);
      if (isPair) index++;
      return { value: isPair ? pair : value, done: false };
    },
  };
}
