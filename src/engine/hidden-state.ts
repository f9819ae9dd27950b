// Attaches private state to an object, like the standard's internal slots. The state lives in a closure under a
// non-enumerable string key, so code that walks, copies or freezes properties cannot reach it. The alternatives are
// worse. Jest's `toEqual` compares the symbol-keyed properties of iterators, so two with the same items would be
// unequal. A WeakMap is several times slower to fill, and ES2015 has no private fields.
import { dataDescriptor } from './intrinsics.js';

type Slot = { readonly owner: object; readonly key: string; readonly state: unknown };

/**
 * The closure, `show`, puts the state here and returns nothing, so outside code gains nothing by calling or faking it.
 */
let shown: Slot | undefined;

export function hide<Owner extends object>(owner: Owner, key: string, state: unknown): Owner {
  const slot = { owner, key, state };
  const show = (): void => {
    shown = slot;
  };
  return Object.defineProperty(owner, key, dataDescriptor(show, false, false));
}

/**
 * Returns the state that `hide` attached to `owner`. The caller passes `owner[key]` as `show`. A copy of `owner`, a
 * proxy for it, or an object that inherits from it has no state.
 */
export const reveal = <State>(owner: unknown, key: string, show: unknown): State | undefined => {
  if (typeof show === 'function') show();
  const slot = shown;
  shown = undefined;
  return slot !== undefined && slot.owner === owner && slot.key === key ? (slot.state as State) : undefined;
};

export interface SideTable<State> {
  get(owner: unknown): State | undefined;
  set(owner: object, state: State): void;
}

/**
 * Makes a table keyed by object. A lookup in the WeakMap runs none of the object's getters or proxy traps. Without
 * WeakMap, a lookup has to read `owner[key]`, but such an engine has no proxies to notice the read.
 */
export function createSideTable<State>(key: string): SideTable<State> {
  if (typeof WeakMap === 'function') return new WeakMap();
  return {
    get: (owner) => reveal(owner, key, Object(owner)[key]),
    set: (owner, state) => hide(owner, key, state),
  };
}
