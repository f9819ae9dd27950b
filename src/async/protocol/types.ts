export type Awaitable<T> = T | PromiseLike<T>;

/** A `ReadableStream`, also where the user's `lib` does not make it iterable. */
export type WebStreamLike<T> = {
  getReader(): { read(): PromiseLike<{ done: boolean; value?: T | undefined }> };
  // TypeScript pairs signatures from the last, and a stream's last one says nothing of its items.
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

/** What the helpers take. It is apart, since users narrow an `AsyncSource` to its three kinds. */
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

/** `[Symbol.asyncDispose]`, where the user's `lib` has that symbol. */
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
  /** Closes it as `return()` does, and rejects with `error`. All of ours have it; a stand-in need not. */
  throw?(error?: unknown): Promise<IteratorResult<T, undefined>>;
  [Symbol.asyncIterator](): AsyncHelper<T>;
};

export type AsyncCallback<T, R> = (value: T, index: number) => Awaitable<R>;

export type AsyncBoundCallback<This, T, R> = (this: This, value: T, index: number) => Awaitable<R>;

export type AsyncReducer<T, U> = (accumulator: U, value: T, index: number) => Awaitable<U>;

/** The user's own `AbortSignal`, where their types have one. */
export type Signal = typeof globalThis extends { AbortSignal: { prototype: infer Own } } ? Own : SignalLike;

export type SignalLike = {
  readonly aborted: boolean;
  readonly reason?: unknown;
  addEventListener(type: 'abort', listener: () => void): void;
  removeEventListener(type: 'abort', listener: () => void): void;
};
