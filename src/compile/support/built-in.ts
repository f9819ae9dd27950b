// The iterators that a loop may step in its own text, where the engine can inline their `next`.
import { call, hasOwn, inherits, isFunction, iteratorKey } from '../../engine/intrinsics.js';
import { isNative } from '../../engine/native-iteration.js';

/** core-js makes its functions print as the engine's do. But they are constructors, and the engine's methods are not. */
export const isEngineMethod = (method: unknown, name: string): boolean =>
  isNative(method, name) && !hasOwn(method as object, 'prototype');

/** Its `next` and `close` give objects, so no check of ours could fail on them. */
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

/** Whether it is the engine's own iterator with the engine's own methods, so that nobody sees `next` being looked up. */
export const isBuiltIn = (iterator: Partial<Iterator<unknown>>): boolean => {
  for (let i = 0; i < kinds.length; i++) {
    const kind = kinds[i];
    if (!inherits(iterator, kind.prototype)) continue;
    return !hasOwn(iterator, 'next') && iterator.next === kind.next && iterator.return === kind.close;
  }
  return false;
};
