import {
  defineMethod,
  findSymbol,
  hasOwn,
  isFunction,
  iteratorKey,
  dataDescriptor,
  type AnyFunction,
} from './intrinsics.js';

/**
 * The prototype of the iterator that the built-in method `iterable[key]` returns. This is false if the method is
 * missing, or if an old library has replaced it with a function that returns something else.
 */
export function findPrototypeOfIterator(iterable: any, key: PropertyKey): object | false {
  const hasMethod = hasOwn(Object.getPrototypeOf(Object(iterable)), key) && isFunction(iterable[key]);
  const prototype = hasMethod && Object.getPrototypeOf(Object(iterable[key]()));
  return !!prototype && hasOwn(prototype, 'next') && prototype;
}

function findParent(prototype: object | false): object | false {
  const parent = prototype && Object.getPrototypeOf(prototype);
  return parent !== Object.prototype && parent;
}

/* c8 ignore next 6 -- tests take the last branch in another realm, which c8 cannot merge */
/**
 * Returns the realm's %IteratorPrototype%, or false where there is none: ES5 engines, Node 0.12 and Rhino. The array
 * iterator comes from `[].keys()`, because people replace an array's `Symbol.iterator` more often than its `keys`.
 */
export const findIteratorPrototype = (): object | false =>
  findParent(findPrototypeOfIterator([], 'keys')) || findParent(findPrototypeOfIterator('', iteratorKey));

/* c8 ignore start -- the ES5 branch is tested in another realm, and c8 cannot merge top-level branches */
export const iteratorPrototype: object =
  /* @__PURE__ */ findIteratorPrototype() ||
  /* @__PURE__ */ defineMethod({}, iteratorKey, function (this: object) {
    'use strict';
    return this;
  });
/* c8 ignore stop */

/**
 * Makes a prototype for our iterators. `tag` becomes its `Symbol.toStringTag`, without which reactive frameworks and
 * deep-copy functions would treat an iterator as plain data.
 */
export function createIteratorPrototype(
  parent: object,
  next: AnyFunction,
  close: AnyFunction,
  tag?: string,
): object {
  const prototype = Object.create(parent, { next: dataDescriptor(next), return: dataDescriptor(close) });
  const tagKey = findSymbol('toStringTag');
  return tag && tagKey ? Object.defineProperty(prototype, tagKey, dataDescriptor(tag, false)) : prototype;
}
