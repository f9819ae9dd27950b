import { iteratorKey } from '../../engine/intrinsics.js';
import { iteratorPrototype } from '../../engine/iterator-prototype.js';
import { helperReturn } from '../../protocol/close.js';
import { helperNext, helperPrototype } from '../../protocol/helper.js';
import type { Helper } from '../../protocol/types.js';

const returnThis = /* @__PURE__ */ (() => (iteratorPrototype as Helper<unknown>)[iteratorKey])();

/** Whether an heir of `prototype` is still its own iterator. */
export const iteratesItself = (prototype: object): boolean =>
  (prototype as Helper<unknown>)[iteratorKey] === returnThis;

/** A replaced method must see the items, which a fused loop never hands to a helper. */
export const areHelpersUntouched = (prototype = helperPrototype): boolean =>
  (prototype as Helper<unknown>).next === helperNext &&
  (prototype as Helper<unknown>).return === helperReturn &&
  iteratesItself(prototype);
