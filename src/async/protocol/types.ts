export type Awaitable<T> = T | PromiseLike<T>;

/** A `ReadableStream`. This type matches even if the user's `lib` does not declare streams as iterable. */
export type WebStreamLike<T> = {
  getReader(): { read(): PromiseLike<{ done: boolean; value?: T | undefined }> };
  // TypeScript pairs overloads from the last one backwards when it infers `T`. A stream's last `getReader` overload
  // does not mention the item type. This dummy pairs with that overload, so that the signature above can infer `T`.
  getReader(options: never): unknown;
};

/**
 * An async iterable, an iterable of values or promises, or an async iterator.
 *
 * The helpers also take a web stream, such as a `fetch` body. To TypeScript, that is an `AsyncSource` only
 * if `lib` has `dom.asynciterable`. Without it, pass `chain(body)` where this type is expected.
 *
 * @example
 * import { count, type AsyncSource } from 'iterfuse/async';
 * const numbers: AsyncSource<number> = [1, Promise.resolve(2)];
 * await count(numbers); // => 2
 */
export type AsyncSource<T> = AsyncIterable<T> | Iterable<Awaitable<T>> | AsyncIterator<T>;

/**
 * Any source that the helpers accept. Web streams are kept out of the `AsyncSource` union, because users narrow
 * that union: once they rule out `next`, they pass the value to `for await`. `WebStreamLike` is not iterable, so
 * their code would stop compiling.
 */
export type AsyncInput<T> = AsyncSource<T> | WebStreamLike<T>;

/** The type of an async source's items. */
export type AsyncItemOf<S> =
  S extends AsyncIterable<infer T>
    ? T
    : S extends Iterable<infer T>
      ? Awaited<T>
      : S extends AsyncIterator<infer T>
        ? T
        : S extends WebStreamLike<infer T>
          ? T
          : never;

/** Adds `[Symbol.asyncDispose]`, if the user's `lib` has that symbol. */
type Disposal = SymbolConstructor extends { readonly asyncDispose: infer Key extends symbol }
  ? Record<Key, () => Promise<void>>
  : unknown;

/**
 * The async iterator that a lazy helper returns. It always has `return`, so you can close it.
 *
 * @example
 * import { take, type AsyncHelper } from 'iterfuse/async';
 * const letters: AsyncHelper<string> = take('abc', 2);
 * await letters.return(); // => { value: undefined, done: true }
 */
export type AsyncHelper<T> = Disposal & {
  next(): Promise<IteratorResult<T, undefined>>;
  return(): Promise<IteratorResult<T, undefined>>;
  /**
   * Closes the iterator as `return()` does, and rejects with `error`. Every iterator from iterfuse has this method.
   * It is optional so that your own implementation of this type can leave it out.
   */
  throw?(error?: unknown): Promise<IteratorResult<T, undefined>>;
  [Symbol.asyncIterator](): AsyncHelper<T>;
};

export type AsyncCallback<T, R> = (value: T, index: number) => Awaitable<R>;

export type AsyncBoundCallback<This, T, R> = (this: This, value: T, index: number) => Awaitable<R>;

export type AsyncReducer<T, U> = (accumulator: U, value: T, index: number) => Awaitable<U>;

/** The global `AbortSignal` type if the user's types declare it, and otherwise `SignalLike`. */
export type Signal = typeof globalThis extends { AbortSignal: { prototype: infer Own } } ? Own : SignalLike;

export type SignalLike = {
  readonly aborted: boolean;
  readonly reason?: unknown;
  addEventListener(type: 'abort', listener: () => void): void;
  removeEventListener(type: 'abort', listener: () => void): void;
};
