// Recognises the engine's own iterators. A generated loop calls their `next` directly, so the engine can inline it.
import { call, hasOwn, inherits, isFunction, iteratorKey } from '../../engine/intrinsics.js';
import { isNative } from '../../engine/native-iteration.js';

/**
 * Whether `method` is the engine's own. core-js makes its functions print as native code, but they have a `prototype`
 * property, which the engine's methods lack.
 */
export const isEngineMethod = (method: unknown, name: string): boolean =>
  isNative(method, name) && !hasOwn(method as object, 'prototype');

/** One kind of built-in iterator. Its `next` and `return` always return objects, so their results need no check. */
type Kind = { readonly prototype: object; readonly next: unknown; readonly close: unknown };

function findKinds(): Kind[] {
  const samples = [
    () => new Map().keys(),
    () => Object.getPrototypeOf((function* () {})()),
    () => new Set().keys(),
    () => [].keys(),
    () => ''.matchAll('' as never),
    () => call(''[iteratorKey], ''),
    () => isNative(([].keys() as any).drop, 'drop') && ([].keys() as any).drop(0),
  ];
  const kinds: Kind[] = [];
  samples.forEach((sample) => {
    try {
      const prototype = Object.getPrototypeOf(sample());
      const { next, return: close } = prototype;
      if (isNative(next, 'next') && (!isFunction(close) || isNative(close, 'return')))
        kinds.push({ prototype, next, close });
    } catch {
      // The engine has no such iterator.
    }
  });
  return kinds;
}

const kinds = /* @__PURE__ */ findKinds();

export const isBuiltInNext = (next: unknown): boolean => kinds.some((kind) => kind.next === next);

/**
 * Whether `iterator` is built in and has its original methods. A generated loop reads `iterator.next` again for each
 * item, and on such an iterator no user code can notice those reads.
 */
export const isBuiltIn = (iterator: Partial<Iterator<unknown>>): boolean => {
  for (let i = 0; i < kinds.length; i++) {
    const kind = kinds[i];
    if (!inherits(iterator, kind.prototype)) continue;
    return !hasOwn(iterator, 'next') && iterator.next === kind.next && iterator.return === kind.close;
  }
  return false;
};
