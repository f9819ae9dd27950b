import { defineMethod, inherits, iteratorKey } from '../src/engine/intrinsics.js';
import {
  findIteratorPrototype,
  findPrototypeOfIterator,
  iteratorPrototype,
} from '../src/engine/iterator-prototype.js';

/**
 * Returns the prototype that all iterators should share. The search is repeated, because another copy of iterfuse may
 * have set that prototype up since this module loaded.
 */
export function findSharedPrototype(): object {
  return findIteratorPrototype() || iteratorPrototype;
}

function builtInIteratorPrototypes(): object[] {
  const iterables: unknown[] =
    typeof Map === 'function' && typeof Set === 'function' ? [[], '', new Map(), new Set()] : [[], ''];
  // Node 0.12's collections have `keys`, but nothing under core-js's Symbol.iterator.
  return iterables
    .map((each) => findPrototypeOfIterator(each, 'keys') || findPrototypeOfIterator(each, iteratorKey))
    .filter((prototype) => prototype !== false);
}

/**
 * Node 0.12 and Rhino have built-in iterators with no common parent. This makes `shared` their parent. If the engine
 * cannot change prototypes, the methods called `names` are copied from `shared` instead.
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
