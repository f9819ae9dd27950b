import { defineMethod, inherits, iteratorKey } from '../src/engine/intrinsics.js';
import {
  findIteratorPrototype,
  findPrototypeOfIterator,
  iteratorPrototype,
} from '../src/engine/iterator-prototype.js';

/** The prototype that all iterators share, or should. Another copy may have set one up since we loaded. */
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
