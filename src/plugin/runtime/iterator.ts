// Makes the iterator that a `for…of` reads in place of a fused chain.
import { iteratorKey } from '../../engine/intrinsics.js';

function itself(this: object): object {
  return this;
}

/** The iterator is also its own result object: `next` and `close` update it as needed, and return `this`. */
export const createIterator = (next: () => object, close: () => object): object => ({
  value: undefined,
  done: false,
  next,
  return: close,
  [iteratorKey]: itself,
});
