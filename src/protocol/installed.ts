// Our polyfill marks each iterator method that it installs with an `Origin`. Code from the build plugin checks the mark
// to learn whether a method such as `map` comes from iterfuse (any copy of it) or from somewhere else.

/** The key under which a method holds its `Origin`. A release whose methods behave differently must change this key. */
export const ORIGIN_KEY = 'iterfuse';

export interface Origin {
  /**
   * The methods that were installed together, by name. Someone's wrapper may copy the mark from one of our methods, so
   * the mark counts only if `methods[name] === method`.
   */
  readonly methods: Readonly<Record<string, unknown>>;
  /** The original `next` and `return` of the iterators that these methods make. */
  readonly next: unknown;
  readonly return: unknown;
}
