// A stand-in for internal slots. The state sits in a closure under a non-enumerable string key,
// where nothing that walks, copies or freezes properties can follow. A symbol key shows to Jest,
// a WeakMap is several times slower to fill, and private fields are not ES2015.

/** How a closure hands its state over. What it returned, any caller would get. */
let revealed: unknown;

export function hide<Owner extends object>(owner: Owner, key: string, state: unknown): Owner {
  return Object.defineProperty(owner, key, {
    value: (asker: unknown): void => {
      revealed = asker === owner ? state : undefined;
    },
  });
}

/** The state of `owner`, given what is under its key. A copy, heir or proxy of it has none. */
export const reveal = <State>(owner: unknown, show: unknown): State | undefined => {
  if (typeof show !== 'function') return undefined;
  revealed = undefined;
  show(owner);
  const state = revealed;
  revealed = undefined;
  return state as State | undefined;
};
