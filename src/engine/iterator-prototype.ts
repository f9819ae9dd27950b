import {
  defineMethod,
  findSymbol,
  hasOwn,
  iteratorKey,
  dataDescriptor,
  type AnyFunction,
} from './intrinsics.js';

/** The realm's %IteratorPrototype%. ES5 engines, Node 0.12 and Rhino have none. */
export function findIteratorPrototype(): object | false {
  // `keys`, because the array's own iterator is what people replace.
  const shared = hasOwn(Array.prototype, 'keys') && Object.getPrototypeOf(Object.getPrototypeOf([].keys()));
  return shared !== Object.prototype && shared;
}

/* c8 ignore start -- as in intrinsics.ts */
export const iteratorPrototype: object =
  /* @__PURE__ */ findIteratorPrototype() ||
  /* @__PURE__ */ defineMethod({}, iteratorKey, function (this: object) {
    'use strict';
    return this;
  });
/* c8 ignore stop */

/** Reactive frameworks and deep copiers take an object with no `tag` for plain data. */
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
