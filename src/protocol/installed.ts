// The polyfill marks each iterator method with its origin. The plugin's output checks that mark, to tell the methods of
// any copy of iterfuse from other functions of the same name.

/** The key under which a method holds its `Origin`. A release whose methods behave differently must change this key. */
export const ORIGIN_KEY = 'iterfuse';

export interface Origin {
  /** The set of methods that the marked method belongs to. A wrapper that copied the mark is not in this set. */
  readonly methods: Readonly<Record<string, unknown>>;
  /** The original `next` and `return` of the iterators that these methods make. */
  readonly next: unknown;
  readonly return: unknown;
}
