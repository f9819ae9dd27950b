// How a loop that was made at build time tells the installed methods of any copy of this library from their look-alikes.

/** A method's own key for its origin. A release whose methods behave otherwise must take a new one. */
export const ORIGIN_KEY = 'iterfuse';

export interface Origin {
  /** The methods that it was made with. A wrapper that copies its properties is not among them. */
  readonly methods: Readonly<Record<string, unknown>>;
  /** Those of the helpers that they make. */
  readonly next: unknown;
  readonly return: unknown;
}
