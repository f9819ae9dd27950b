import { ignore, type AsyncCursor, type Reader } from './cursor.js';
import { getAsyncCursor } from './open.js';
import { Queue } from './queue.js';
import type { AsyncRecord } from './record.js';

/** How many stages deep the stack is. Past the limit a step goes on in a microtask, so no chain is too long. */
let depth = 0;
const MAX_DEPTH = 200;

const later = (action: () => unknown): Promise<unknown> => Promise.resolve().then(action);

/**
 * The one state machine behind every async helper: it queues reads, and it closes. A subclass
 * answers each `produce` with one of `emit`, `retry`, `finish`, `stop` and `abort`, at once or
 * later.
 */
export abstract class AsyncState<T = unknown, U = T> implements AsyncCursor<U>, Reader<T> {
  /** No new read may start. */
  protected isClosed = false;
  /** `return()` was called, so no read waits for the one under way. */
  private isReturned = false;
  /** Between `produce` and its answer. */
  private isBusy = false;
  /** Whether `serve` is on the stack, and will see to the next read. */
  private isServing = false;
  /** The read that is being answered. */
  private reader: Reader<U> | undefined = undefined;
  private readonly waiting = new Queue<Reader<U>>();
  /** Resolves when the close has settled. */
  private closing: Promise<void> | undefined = undefined;
  protected items: AsyncCursor<T>;

  constructor(protected source: AsyncRecord<T>) {
    this.items = getAsyncCursor(source);
  }

  read(reader: Reader<U>): void {
    if (this.reader === undefined) this.reader = reader;
    else if (this.isReturned) return reader.end();
    else this.waiting.push(reader);
    this.serve();
  }

  /** What `return()` does. The read under way may still get its item, but no other does. */
  close(): Promise<unknown> {
    this.isReturned = true;
    const closed = this.startClosing();
    while (this.waiting.first) this.waiting.shift()!.end();
    if (!this.isBusy) this.release();
    return closed;
  }

  abstract item(value: T): boolean | void;

  end(): void {
    this.source.done = true;
    this.finish();
  }

  fail(error: unknown): void {
    this.source.done = true;
    this.abort(error);
  }

  protected abstract produce(): void;

  /** Lets go of the source, the callback and any buffer. No answer is under way. */
  protected release(): void {
    this.source = this.items = undefined as never;
  }

  /** Gives true if the same reader wants another item. The caller must then read again, or `retry`. */
  protected emit(value: U): boolean | void {
    if (depth > MAX_DEPTH) return this.emitLater(value);
    const reader = this.reader!;
    depth++;
    const wantsAnother = reader.item(value) === true;
    depth--;
    if (wantsAnother && !this.isClosed && this.waiting.first === undefined) return true;
    this.takeReader();
    if (wantsAnother) this.read(reader);
    else if (this.reader !== undefined) this.serve();
  }

  /** Has `produce` called again for the same read. */
  protected retry(): void {
    if (this.isClosed) return this.finish();
    this.isBusy = false;
    this.serve();
  }

  /** Ends, with nothing left to close. */
  protected finish(failure?: { error: unknown }): void {
    if (depth > MAX_DEPTH) return void later(() => this.finish(failure));
    this.isClosed = true;
    const reader = this.takeReader();
    depth++;
    if (failure) reader.fail(failure.error);
    else reader.end();
    depth--;
    this.serve();
  }

  /** Closes the source, and then ends. */
  protected stop(): void {
    this.startClosing().then(
      () => this.finish(),
      (error) => this.finish({ error }),
    );
  }

  /** Closes the source, and then fails with `error`, which beats a closing error. */
  protected abort(error: unknown): void {
    const fail = (): void => this.finish({ error });
    this.startClosing().then(fail, fail);
  }

  private emitLater(value: U): void {
    later(() => this.emit(value) && this.retry());
  }

  private startClosing(): Promise<unknown> {
    if (this.isClosed) return Promise.resolve(this.closing);
    this.isClosed = true;
    const { source } = this;
    const closed = ++depth > MAX_DEPTH ? later(() => source.close()) : source.close();
    depth--;
    this.closing = closed.then(ignore, ignore);
    return closed;
  }

  private takeReader(): Reader<U> {
    const reader = this.reader!;
    this.reader = this.waiting.shift();
    this.isBusy = false;
    if (this.isClosed) this.release();
    return reader;
  }

  /** A loop, so that answers given at once do not grow the stack. */
  private serve(): void {
    if (this.isServing) return;
    if (depth > MAX_DEPTH) return void later(this.serve.bind(this));
    this.isServing = true;
    depth++;
    while (this.reader !== undefined && !this.isBusy) {
      this.isBusy = true;
      if (this.isClosed) this.finish();
      else this.produce();
    }
    depth--;
    this.isServing = false;
  }
}
