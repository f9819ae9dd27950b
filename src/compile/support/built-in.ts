// The iterators that a loop may step in its own text, where the engine can inline their `next`.
import { call, hasOwn, isFunction, iteratorKey } from '../../engine/intrinsics.js';
import { isNative } from '../../engine/native-iteration.js';

/** Its `next` and `close` give objects, so no check of ours could fail on them. */
type Kind = { readonly prototype: object; readonly next: unknown; readonly close: unknown };

function findKinds(): Kind[] {
  const samples = [
    () => [].keys(),
    () => new Map().keys(),
    () => new Set().keys(),
    () => Object.getPrototypeOf((function* () {})()),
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

const isOfKind = (iterator: Iterator<unknown>, { next, close }: Kind): boolean =>
  !hasOwn(iterator, 'next') &&
  iterator.next === next &&
  (close === undefined ? !('return' in iterator) : !hasOwn(iterator, 'return') && iterator.return === close);

/** Whether it is the engine's own iterator with the engine's own methods, so that nobody sees `next` being looked up. */
export function isBuiltIn(iterator: object): boolean {
  // A generator has its function's prototype in between.
  for (
    let prototype = iterator, depth = 0;
    depth < 2 && (prototype = Object.getPrototypeOf(prototype));
    depth++
  ) {
    for (let i = 0; i < kinds.length; i++)
      if (kinds[i].prototype === prototype) return isOfKind(iterator as never, kinds[i]);
  }
  return false;
}
