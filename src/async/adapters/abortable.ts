import { isFunction, isObject } from '../../engine/intrinsics.js';
import { mismatch } from '../../protocol/errors.js';
import { ignore } from '../protocol/cursor.js';
import type { AsyncRecord } from '../protocol/record.js';
import { AsyncState } from '../protocol/state.js';
import type { AsyncHelper, AsyncSource, SignalLike } from '../protocol/types.js';
import { startAsync } from './internal/adapt.js';

class AbortableState<T> extends AsyncState<T> {
  private failure: { error: unknown } | undefined = undefined;
  /** Whether a read waits for the source. After an abort, the source's answer is dropped. */
  private isWaiting = false;
  /** Resolves the calls to `return()` that wait for the source to close. */
  private letGo = ignore;

  constructor(
    source: AsyncRecord<T>,
    private readonly signal: SignalLike,
  ) {
    super(source);
    if (signal.aborted) this.onAbort();
    else signal.addEventListener('abort', this.onAbort);
  }

  private readonly onAbort = (): void => {
    const { signal } = this;
    this.failure = { error: 'reason' in signal ? signal.reason : new Error('abortable: the signal aborted') };
    if (!this.isClosed) this.source.close().catch(ignore);
    this.letGo();
    if (this.leave()) this.finish(this.failure);
  };

  protected produce(): void {
    if (this.failure) return this.finish(this.failure);
    this.isWaiting = true;
    this.items.read(this);
  }

  item(value: T): void {
    if (!this.isWaiting) return;
    this.isWaiting = false;
    if (this.emit(value)) this.retry();
  }

  end(): void {
    if (this.leave()) super.end();
  }

  fail(error: unknown): void {
    if (this.leave()) super.fail(error);
  }

  /** It listens until the close has settled, so that an abort can cut that short too. */
  close(): Promise<unknown> {
    const closed = new Promise<unknown>((resolve, reject) => {
      const earlier = this.letGo;
      this.letGo = () => resolve(earlier());
      super.close().then(resolve, reject);
    });
    const end = (): void => this.end();
    closed.then(end, end);
    return closed;
  }

  /** Stops listening and waiting. Gives whether a read was waiting, which must now be answered. */
  private leave(): boolean {
    const { isWaiting } = this;
    this.isWaiting = false;
    this.signal.removeEventListener('abort', this.onAbort);
    return isWaiting;
  }
}

/**
 * Passes items on until `signal` aborts. Then the waiting or next read rejects with its reason, and
 * the source's close is started but not awaited, so even a stalled source lets go.
 *
 * @example
 * import { abortable, toArray } from 'iterfuse/async';
 * const stalled = { next: () => new Promise<never>(() => {}) };
 * const controller = new AbortController();
 * const items = toArray(abortable(stalled, controller.signal));
 * controller.abort('too slow');
 * await items.catch((reason) => reason); // => 'too slow'
 */
export function abortable<T>(source: AsyncSource<T>, signal: SignalLike): AsyncHelper<T> {
  return startAsync<T, T>(source, 'abortable', (record) => {
    if (
      !isObject(signal) ||
      !isFunction(signal.addEventListener) ||
      !isFunction(signal.removeEventListener)
    ) {
      throw mismatch('abortable', 'signal', 'an AbortSignal', signal);
    }
    return new AbortableState(record, signal);
  });
}
