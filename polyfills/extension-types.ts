import type { BoundCallback, Callback, Defined, Holding, Out } from '../src/protocol/types.js';

declare global {
  interface IteratorObject<T, TReturn, TNext> {
    /** Yields `fn(value, index)` unless it is `undefined`. `null` is kept. */
    filterMap<U, This = undefined>(
      fn: BoundCallback<This, T, U>,
      thisArg?: This,
    ): IteratorObject<Defined<U>, undefined, unknown>;
    /** Yields the same items as `Array.prototype.slice`. A negative `begin` waits for the source to end. */
    slice(begin?: number, end?: number): IteratorObject<T, undefined, unknown>;
    /** Collects the items into a new array. */
    toArray(): T[];
    /** Collects `mapFn(value, index)` of each item into a new array. */
    toArray<U, This = undefined>(mapFn: BoundCallback<This, T, U>, thisArg?: This): U[];
    /** Fills `out` from index 0 and returns it. It never grows `out`, and a full `out` closes this iterator. */
    toArray<O extends Out<unknown>>(out: Holding<O, T>): O;
    /** Fills `out` with `mapFn(value, index)` of each item, and returns it. */
    toArray<O extends Out<unknown>, This = undefined>(
      out: O,
      mapFn: BoundCallback<This, T, O[number]>,
      thisArg?: This,
    ): O;
    toArray<U = T, This = undefined>(out: undefined, mapFn?: BoundCallback<This, T, U>, thisArg?: This): U[];
    toArray<U>(mapFn: Callback<T, U> | undefined): (T | U)[];
    /** Fills `out` if there is one, and else a new array. */
    toArray<O extends Out<unknown>>(out: Holding<O, T> | undefined): O | T[];
    toArray<O extends Out<unknown>, U extends O[number], This = undefined>(
      out: O | undefined,
      mapFn: BoundCallback<This, T, U>,
      thisArg?: This,
    ): O | U[];
    toArray<O extends Out<unknown>, This = undefined>(
      out: Holding<O, T> | undefined,
      mapFn: BoundCallback<This, T, O[number]> | undefined,
      thisArg?: This,
    ): O | O[number][];
  }
}
