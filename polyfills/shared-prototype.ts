import { call, defineMethod, hasOwn, inherits, iteratorKey } from '../src/engine/intrinsics.js';
import { findIteratorPrototype, iteratorPrototype } from '../src/engine/iterator-prototype.js';

/** The prototype that all iterators share, or should. Another copy may have set one up since we loaded. */
export function findSharedPrototype(): object {
  return findIteratorPrototype() || iteratorPrototype;
}

function builtInIteratorPrototypes(): object[] {
  const iterables: unknown[] =
    typeof Map === 'function' && typeof Set === 'function' ? [[], '', new Map(), new Set()] : [[], ''];
  return iterables
    .map((iterable) => {
      // Node 0.12's collections have `keys`, but nothing under core-js's Symbol.iterator.
      const hasKeys = hasOwn(Object.getPrototypeOf(Object(iterable)), 'keys');
      const open = hasKeys ? (iterable as Set<unknown>).keys : (iterable as Iterable<unknown>)[iteratorKey];
      return open && Object.getPrototypeOf(call(open, iterable));
    })
    .filter((prototype) => prototype && hasOwn(prototype, 'next'));
}

/**
 * Node 0.12 and Rhino have built-in iterators with no common parent. This makes `shared` their
 * parent or, where prototypes cannot be changed, gives them its methods called `names`.
 */
export function shareWithBuiltIns(shared: object, names: readonly string[]): void {
  builtInIteratorPrototypes()
    .concat(iteratorPrototype)
    .filter(
      (prototype) => prototype !== shared && !inherits(prototype, shared) && Object.isExtensible(prototype),
    )
    .forEach((prototype) => {
      if (Object.setPrototypeOf) Object.setPrototypeOf(prototype, shared);
      else names.forEach((name) => defineMethod(prototype, name, (shared as Record<string, unknown>)[name]));
    });
}
