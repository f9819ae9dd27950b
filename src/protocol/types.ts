/** An iterator as @stdlib's type declarations describe it. */
export type LooseIterator<T> = { next(): { value?: T; done: boolean } };

/**
 * Whatever a helper can read: an iterable, or an object with a `next` method.
 *
 * @example
 * import { count, type Source } from 'iterfuse';
 * const letters: Source<string> = new Set('ab');
 * count(letters); // => 2
 */
export type Source<T> = Iterable<T> | Iterator<T> | LooseIterator<NoInfer<T>>;

/**
 * One step of `pipe` or `pipeline`: a function from `In` to `Out`.
 *
 * @example
 * import { pipe, take, type Source, type Stage } from 'iterfuse';
 * const firstTwo: Stage<Source<string>, Iterable<string>> = (source) => take(source, 2);
 * [...pipe('abc', firstTwo)]; // => ['a', 'b']
 */
export type Stage<In, Out> = (source: In) => Out;

/** An `IteratorResult` that always has `done`, as @stdlib's type declarations require. */
export type Step<T> = { value: T; done: false } | IteratorReturnResult<undefined>;

/** The type of the items that pass a type guard for `S`. */
export type Narrowed<Item, S> = [S] extends [Item] ? S : Item & S;

/** The type of a source's items. */
export type ItemOf<S> = S extends Iterable<infer T> ? T : S extends Iterator<infer T> ? T : never;

/**
 * The iterator that a lazy helper returns. It is an `IteratorObject` that always has `return`, so you can
 * close it.
 *
 * @example
 * import { take, type Helper } from 'iterfuse';
 * const letters: Helper<string> = take('abc', 2);
 * letters.return(); // => { value: undefined, done: true }
 */
export type Helper<T> = IteratorObject<T, undefined, unknown> & {
  return(): IteratorResult<T, undefined>;
  return(): Step<T>;
  next(): Step<T>;
};

export type Callback<T, R> = (value: T, index: number) => R;

export type BoundCallback<This, T, R> = (this: This, value: T, index: number) => R;

export type Guard<T, S extends T> = (value: T, index: number) => value is S;

export type Reducer<T, U> = (accumulator: U, value: T, index: number) => U;

/** An array, typed array or array-like to write into. */
export type Out<T> = { readonly length: number; [index: number]: T };

/** The buffer type `O`, provided that a `T` can be written into it. */
export type Holding<O extends Out<unknown>, T> = O &
  ([T] extends [O[number]] ? unknown : 'out cannot hold these items');

/** What `filterMap` yields. */
export type Defined<T> = Exclude<T, undefined | void>;
