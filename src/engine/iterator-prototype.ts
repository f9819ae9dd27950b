import { iteratorKey, methodDescriptor } from './intrinsics.js';

/** The realm's %IteratorPrototype%. ES5 engines, Node 0.12 and Rhino have none. */
export function findIteratorPrototype(): object | false {
  // `keys`, because the array's own iterator is what people replace.
  const shared = 'keys' in [] && Object.getPrototypeOf(Object.getPrototypeOf([].keys()));
  return shared !== Object.prototype && shared;
}

/* c8 ignore next 2 -- as in intrinsics.ts */
export const iteratorPrototype: object =
  findIteratorPrototype() ||
  Object.defineProperty(
    {},
    iteratorKey,
    methodDescriptor(function (this: object) {
      return this;
    }),
  );

export function createIteratorPrototype(methods: { next(): unknown; return(): unknown }): object {
  return Object.create(iteratorPrototype, {
    next: methodDescriptor(methods.next),
    return: methodDescriptor(methods.return),
  });
}
