import { call } from '../../engine/intrinsics.js';
import { requireFunction, requireObject, toOptionalMethod } from '../../protocol/errors.js';
import type { AnyFunction } from '../../protocol/types.js';
import { ignore, type AsyncCursor, type Reader } from './cursor.js';

/** An async source's iterator record, and the cursor over an iterator that is not ours. */
export class AsyncRecord<T = unknown> implements AsyncCursor<T> {
  /** Unset until `getAsyncCursor`, which comes after the arguments are checked. */
  next: unknown;
  /** It has ended or is closed, so it must not be closed. */
  done = false;
  /** What to close with it, for a helper that has two iterators open. */
  closeNext: AsyncRecord | undefined = undefined;
  /** Its one owner, which reads one item at a time. */
  private reader!: Reader<T>;

  constructor(
    readonly name: string,
    readonly iterator: object,
    private readonly isSync: boolean,
  ) {}

  read(reader: Reader<T>): void {
    this.reader = reader;
    try {
      const { next } = this;
      if (typeof next !== 'function') requireFunction(this.name, 'source.next', next);
      const result = call(next as AnyFunction, this.iterator);
      if (this.isSync) this.onResult(result);
      else Promise.resolve(result).then(this.onResult, this.onError);
    } catch (error) {
      reader.fail(error);
    }
  }

  private readonly onError = (error: unknown): void => this.reader.fail(error);

  private readonly onResult = (result: unknown): void => {
    const { reader } = this;
    let done: unknown;
    let value: T | undefined;
    try {
      done = (requireObject(this.name, 'source.next()', result) as IteratorResult<T>).done;
      if (!done) {
        value = (result as IteratorYieldResult<T>).value;
        if (this.isSync) return this.awaitValue(value);
      }
    } catch (error) {
      return reader.fail(error);
    }
    if (done) reader.end();
    else if (reader.item(value as T)) this.read(reader);
  };

  /** As in `for await`, a sync iterator's value is awaited, and a rejection closes the iterator. */
  private awaitValue(value: unknown): void {
    Promise.resolve(value as T).then(
      (item) => void (this.reader.item(item) && this.read(this.reader)),
      (error) => this.closeOnError(error).catch(this.onError),
    );
  }

  /** https://tc39.es/ecma262/#sec-asynciteratorclose. It calls `return` at once, and only once. */
  close(): Promise<unknown> {
    const { name, iterator, done, closeNext } = this;
    this.done = true;
    const closed = new Promise((resolve) => {
      const method = !done && toOptionalMethod(name, 'source.return', (iterator as AsyncIterator<T>).return);
      resolve(method ? call(method, iterator) : {});
    }).then((result) => requireObject(name, 'source.return()', result));
    if (!closeNext) return closed;
    // Both are awaited, and this one's error wins.
    const other = closeNext.close();
    const quietly = closed.catch(ignore);
    return other
      .catch(ignore)
      .then(() => quietly)
      .then(() => closed)
      .then(() => other);
  }

  /** Closes it, and then rejects with `error`, which beats a closing error. */
  closeOnError(error: unknown): Promise<never> {
    const rethrow = (): never => {
      throw error;
    };
    return this.close().then(rethrow, rethrow);
  }
}
