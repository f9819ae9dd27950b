// A stand-in for internal slots. The state sits in a closure under a non-enumerable string key,
// where nothing that walks, copies or freezes properties can follow. A symbol key shows to Jest,
// a WeakMap is several times slower to fill, and private fields are not ES2015.
import { dataDescriptor } from './intrinsics.js';

type Slot = { readonly owner: object; readonly key: string; readonly state: unknown };

/** A closure answers here. It takes and returns nothing, so its caller and its imitator both learn nothing. */
let shown: Slot | undefined;

export function hide<Owner extends object>(owner: Owner, key: string, state: unknown): Owner {
  const slot = { owner, key, state };
  const show = (): void => {
    shown = slot;
  };
  return Object.defineProperty(owner, key, dataDescriptor(show, false, false));
}

/** The state of `owner`, given `show`, which is under its `key`. A copy, heir or proxy of it has none. */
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

/** For asking about anybody's object, which must not notice. An engine without WeakMap has no Proxy either. */
export function createSideTable<State>(key: string): SideTable<State> {
  if (typeof WeakMap === 'function') return new WeakMap();
  return {
    get: (owner) => reveal(owner, key, Object(owner)[key]),
    set: (owner, state) => hide(owner, key, state),
  };
}
