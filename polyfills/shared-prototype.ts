import { defineMethod, inherits, iteratorKey } from '../src/engine/intrinsics.js';
import {
  findIteratorPrototype,
  findPrototypeOfIterator,
  iteratorPrototype,
} from '../src/engine/iterator-prototype.js';

/**
 * Returns the prototype that all iterators should share. `iteratorPrototype` was chosen at load time, and another copy
 * of iterfuse may have set up a shared prototype since then. So this function searches again.
 */
export function findSharedPrototype(): object {
  return findIteratorPrototype() || iteratorPrototype;
}

function builtInIteratorPrototypes(): object[] {
  const iterables: unknown[] =
    typeof Map === 'function' && typeof Set === 'function' ? [[], '', new Map(), new Set()] : [[], ''];
  // `keys` is tried first, because Node 0.12's collections have no method under the Symbol.iterator that core-js adds.
  return iterables
    .map((each) => findPrototypeOfIterator(each, 'keys') || findPrototypeOfIterator(each, iteratorKey))
    .filter((prototype) => prototype !== false);
}

/**
 * Node 0.12 and Rhino have built-in iterators with no common parent. This makes `shared` their parent. If the engine
 * cannot change prototypes, the methods listed in `names` are copied from `shared` to each iterator's prototype.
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
