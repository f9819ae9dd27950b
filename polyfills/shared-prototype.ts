import { call, isFunction, isObject, iteratorKey } from '../src/protocol/intrinsics.js';
import { findIteratorPrototype, iteratorPrototype } from '../src/protocol/iterator-prototype.js';

function sampleBuiltInIterators(): unknown[] {
  const iterables: unknown[] = [[], ''];
  if (typeof Map === 'function') iterables.push(new Map(), new Set());
  return iterables.map((iterable) => {
    // Node 0.12's collections have `keys`, but nothing under core-js's Symbol.iterator.
    const open = (iterable as Iterable<unknown>)[iteratorKey] || (iterable as Set<unknown>).keys;
    return isFunction(open) ? call(open, iterable) : undefined;
  });
}

function adopt(child: object, parent: object): void {
  const isOrphan = child !== parent && Object.getPrototypeOf(child) === Object.prototype;
  if (isOrphan && Object.setPrototypeOf && Object.isExtensible(child)) Object.setPrototypeOf(child, parent);
}

/**
 * The prototype that all iterators share. Where the engine has none, as in Node 0.12 and Rhino,
 * the built-in iterators are given the one that our helpers inherit from.
 */
export function ensureSharedPrototype(): object {
  const shared = findIteratorPrototype() || iteratorPrototype;
  adopt(iteratorPrototype, shared);
  sampleBuiltInIterators().forEach((iterator) => {
    if (isObject(iterator)) adopt(Object.getPrototypeOf(iterator), shared);
  });
  return shared;
}
