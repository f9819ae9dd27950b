// When the plugin turns the chain in `for (const x of chain)` into a loop, `for…of` reads the iterator created here.
import { iteratorKey } from '../../engine/intrinsics.js';

function itself(this: object): object {
  return this;
}

/** The iterator doubles as its own `{ value, done }` result: `next` and `close` update `this` and return it. */
export const createIterator = (next: () => object, close: () => object): object => ({
  value: undefined,
  done: false,
  next,
  return: close,
  [iteratorKey]: itself,
});
