import { defineMethod, iteratorKey } from './intrinsics.js';

/** The realm's %IteratorPrototype%. ES5 engines, Node 0.12 and Rhino have none. */
export function findIteratorPrototype(): object | undefined {
  // `keys`, because the array's own iterator is what people replace.
  const shared = 'keys' in [] && Object.getPrototypeOf(Object.getPrototypeOf([].keys()));
  return shared && shared !== Object.prototype ? shared : undefined;
}

function createIteratorPrototype(): object {
  const prototype = {};
  defineMethod(prototype, iteratorKey, function (this: object) {
    return this;
  });
  return prototype;
}

export const iteratorPrototype: object = findIteratorPrototype() || createIteratorPrototype();
