import { apply } from '../../../engine/intrinsics.js';
import type { Collector, CollectorMaker } from '../../../protocol/collector.js';
import { DONE, type Done } from '../../../protocol/cursor.js';
import { SKIP } from '../../../protocol/rule.js';
import { ignore } from '../../protocol/cursor.js';
import { openAsyncSource } from '../../protocol/open.js';
import type { AsyncRecord } from '../../protocol/record.js';
import { AsyncRuleState } from '../../protocol/rule-state.js';
import type { AsyncSource } from '../../protocol/types.js';

/** A collector that may have room for only so many items. When it is full, the source is closed. */
export type BoundedCollector<T, R> = Collector<T, R> & { readonly capacity?: number };

/** Runs the collector that `create` makes. If that refuses an argument, the source is closed first. */
export function collectAsync<T, R>(record: AsyncRecord<T>, create: () => BoundedCollector<T, R>): Promise<R> {
  let collector: BoundedCollector<T, R>;
  try {
    collector = create();
  } catch (error) {
    return record.closeOnError(error);
  }
  return new Promise<void>((end, fail) => {
    const decide = (value: T, result: unknown): Done => (collector.add(value, result) ? DONE : SKIP);
    new AsyncRuleState(record, { end: collector.capacity, fn: collector.fn, decide }).read({
      item: ignore,
      end,
      fail,
    });
  }).then(() => collector.result());
}

/** The async form of a consumer that has a collector. */
export function consumeAsync<T, R>(
  source: AsyncSource<T>,
  name: string,
  makeCollector: CollectorMaker<T, R, never>,
  args: readonly unknown[],
): Promise<R> {
  return new Promise((resolve) =>
    resolve(collectAsync(openAsyncSource(source, name), () => apply(makeCollector, undefined, args))),
  );
}
