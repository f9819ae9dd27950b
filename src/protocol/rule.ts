import type { Done } from './cursor.js';
import type { Callback } from './types.js';

/** What a rule gives for an item that yields nothing. */
export const SKIP = (() => {}) as unknown as Done;

/**
 * What a lazy helper decides, apart from reading, closing and waiting. So one rule serves its sync,
 * async and compiled forms. Every part is optional: the empty rule passes all items on.
 */
export interface Rule<T, U> {
  /** The position of the first item that it looks at. */
  readonly begin?: number;
  /** The position at which it closes the source instead of reading it. */
  readonly end?: number;
  /** Calls the user's callback for an item. An async helper awaits the result. */
  readonly fn?: Callback<T, unknown>;
  /** Given an item and what `fn` gave: what to yield, SKIP, or DONE to close the source and end. */
  readonly decide?: (value: T, result: unknown) => U | Done;
  /** What to yield once the source has ended, until it gives DONE. */
  readonly flush?: () => U | Done;
}

/** Checks a helper's arguments, and makes the rule for one run. */
export type RuleMaker<T, U, Args extends readonly unknown[]> = (...args: Args) => Rule<T, U>;

export type CompleteRule<T, U> = Rule<T, U> & { readonly begin: number; readonly end: number };

/** Gives all rules one shape, which engines read faster. */
export function completeRule<T, U>({
  begin = 0,
  end = Infinity,
  fn,
  decide,
  flush,
}: Rule<T, U>): CompleteRule<T, U> {
  return { begin, end, fn, decide, flush };
}
