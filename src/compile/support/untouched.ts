import { iteratorKey } from '../../engine/intrinsics.js';
import { iteratorPrototype } from '../../engine/iterator-prototype.js';
import { helperReturn } from '../../protocol/close.js';
import { helperNext, helperPrototype } from '../../protocol/helper.js';
import type { Helper } from '../../protocol/types.js';

const returnThis = /* @__PURE__ */ (() => (iteratorPrototype as Helper<unknown>)[iteratorKey])();

/** Whether objects that inherit from `prototype` still have the original `Symbol.iterator`, which returns `this`. */
export const iteratesItself = (prototype: object): boolean =>
  (prototype as Helper<unknown>)[iteratorKey] === returnThis;

/**
 * Whether our helper iterators still have their original methods. A generated loop makes no such iterators, so it would
 * never call a method that the user had put in place of ours.
 */
export const areHelpersUntouched = (prototype = helperPrototype): boolean =>
  (prototype as Helper<unknown>).next === helperNext &&
  (prototype as Helper<unknown>).return === helperReturn &&
  iteratesItself(prototype);
