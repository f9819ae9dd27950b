/** An iterator as @stdlib declares them. */
export type LooseIterator<T> = { next(): { value?: T; done: boolean } };

/** An iterable, or an object with `next`. */
export type Source<T> = Iterable<T> | Iterator<T> | LooseIterator<NoInfer<T>>;

/** One step of a `pipe`. */
export type Stage<In, Out> = (source: In) => Out;

/** An `IteratorResult` that always has `done`, which @stdlib's declarations ask for. */
export type Step<T> = { value: T; done: false } | IteratorReturnResult<undefined>;

/** The items that pass a guard for `S`. */
export type Narrowed<Item, S> = [S] extends [Item] ? S : Item & S;

/** The type of a source's items. */
export type ItemOf<S> = S extends Iterable<infer T> ? T : S extends Iterator<infer T> ? T : never;

/** A single-pass iterator that can always be closed. */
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

/** `O`, provided that a `T` can be written into it. */
export type Holding<O extends Out<unknown>, T> = O &
  ([T] extends [O[number]] ? unknown : 'out cannot hold these items');

/** What `filterMap` yields. */
export type Defined<T> = Exclude<T, undefined | void>;
