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
    const best = this.key as number | undefined;
    const beatsBest = best === undefined || (this.wantsLeast ? key < best : key > best);
    if (beatsBest && key !== undefined && key !== null && key === key) {
      this.item = value;
      this.key = key;
    }
  }

  result(): T | undefined {
    return this.item;
  }
}
