// A stand-in for internal slots. The state sits in a closure under a non-enumerable string key,
// where nothing that walks, copies or freezes properties can follow. A symbol key shows to Jest,
// a WeakMap is several times slower to fill, and private fields are not ES2015.

/** The closures answer only to this. */
export const PASSWORD = {};

export function hide<Owner extends object>(owner: Owner, key: string, state: unknown): Owner {
  return Object.defineProperty(owner, key, {
    value: (asker: unknown, password: unknown) => asker === owner && password === PASSWORD && state,
  });
}

/** The state of `owner`, given what is under its key. A copy, heir or proxy of it has none. */
export const reveal = <State>(owner: unknown, show: unknown): State | false =>
  typeof show === 'function' && show(owner, PASSWORD);
