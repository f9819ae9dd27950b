import type { AnyFunction } from '../protocol/types.js';
import { iteratorKey, methodDescriptor, symbols } from './intrinsics.js';

/** The realm's %IteratorPrototype%. ES5 engines, Node 0.12 and Rhino have none. */
export function findIteratorPrototype(): object | false {
  // `keys`, because the array's own iterator is what people replace.
  const shared = 'keys' in [] && Object.getPrototypeOf(Object.getPrototypeOf([].keys()));
  return shared !== Object.prototype && shared;
}

/* c8 ignore start -- as in intrinsics.ts */
export const iteratorPrototype: object =
  findIteratorPrototype() ||
  Object.defineProperty(
    {},
    iteratorKey,
    methodDescriptor(function (this: object) {
      'use strict';
      return this;
    }),
  );
/* c8 ignore stop */

/** Reactive frameworks and deep copiers take an object with no `tag` for plain data. */
export function createIteratorPrototype(
  next: AnyFunction,
  close: AnyFunction,
  tag?: string,
  parent: object = iteratorPrototype,
): object {
  const prototype = Object.create(parent, { next: methodDescriptor(next), return: methodDescriptor(close) });
  return tag && symbols.toStringTag
    ? Object.defineProperty(prototype, symbols.toStringTag, { value: tag, configurable: true })
    : prototype;
}
