import type { Callback } from './types.js';

/**
 * What a consumer decides, apart from reading, closing and waiting. So one collector serves its
 * sync, async and compiled forms. Each run makes a new one.
 */
export interface Collector<T, R> {
  /** Calls the user's callback for an item. An async helper awaits the result. */
  readonly fn?: Callback<T, unknown>;
  /** Takes an item and what `fn` gave. Gives true to close the source and end. */
  add(value: T, result: unknown): boolean | void;
  result(): R;
}

/** Checks a consumer's arguments, and makes the collector for one run. */
export type CollectorMaker<T, R, Args extends readonly unknown[]> = (...args: Args) => Collector<T, R>;
