// What `for…of` reads in place of a chain.
import { iteratorKey } from '../../engine/intrinsics.js';

function itself(this: object): object {
  return this;
}

/** `next` and `close` set its `value` and `done`, and give it back as their result. */
export const createIterator = (next: () => object, close: () => object): object => ({
  value: undefined,
  done: false,
  next,
  return: close,
  [iteratorKey]: itself,
});
