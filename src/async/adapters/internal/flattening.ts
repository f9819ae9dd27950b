import type { Callback } from '../../../protocol/types.js';
import { ignore } from '../../protocol/cursor.js';
import { getAsyncCursor } from '../../protocol/open.js';
import type { AsyncRecord } from '../../protocol/record.js';
import { AsyncRuleState } from '../../protocol/rule-state.js';

type InnerOpener<T, U> = (value: T, result: unknown) => AsyncRecord<U>;

/** Passes on the items of the iterator that `open` gives for each outer item. Its `source` is the one being read. */
export class FlatteningState<T, U> extends AsyncRuleState<unknown, U> {
  private outer = this.source;
  private outerItems = this.items;

  constructor(
    source: AsyncRecord<T>,
    fn: Callback<T, unknown> | undefined,
    private open: InnerOpener<T, U>,
  ) {
    super(source, { fn: fn as Callback<unknown, unknown> });
  }

  item(value: unknown): boolean | void {
    return this.source === this.outer ? super.item(value) : this.emit(value as U);
  }

  end(): void {
    if (this.source === this.outer) return super.end();
    this.source = this.outer;
    this.items = this.outerItems;
    this.retry();
  }

  protected decide(value: unknown, result: unknown): void {
    let inner: AsyncRecord<U>;
    try {
      inner = this.open(value as T, result);
      this.items = getAsyncCursor(inner);
    } catch (error) {
      return this.abort(error);
    }
    // The callback was still running when the helper was closed.
    if (this.isClosed)
      return void inner
        .close()
        .catch(ignore)
        .then(() => this.finish());
    inner.closeNext = this.outer;
    this.source = inner;
    this.retry();
  }

  protected release(): void {
    super.release();
    this.outer = this.outerItems = this.open = undefined as never;
  }
}
