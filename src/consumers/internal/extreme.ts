import type { Collector } from '../../protocol/collector.js';
import type { Callback } from '../../protocol/types.js';

/** Keeps the first item whose key no other beats. */
export class Extreme<T> implements Collector<T, T | undefined> {
  private item: T | undefined = undefined;
  private key: unknown = undefined;

  constructor(
    readonly fn: Callback<T, unknown>,
    private readonly wantsLeast: boolean,
  ) {}

  add(value: T, key: number): void {
    if (key === undefined || key === null || key !== key) return;
    const best = this.key as number | undefined;
    if (best === undefined || (this.wantsLeast ? key < best : key > best)) {
      this.item = value;
      this.key = key;
    }
  }

  result(): T | undefined {
    return this.item;
  }
}
