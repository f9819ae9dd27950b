import type { Collector } from '../protocol/collector.js';
import type { Source } from '../protocol/types.js';
import { consume } from './internal/consume.js';

class Last<T> implements Collector<T, T | undefined> {
  private item: T | undefined = undefined;

  add(value: T): void {
    this.item = value;
  }

  result(): T | undefined {
    return this.item;
  }
}

export const lastCollector = <T>(): Collector<T, T | undefined> => new Last();

/**
 * The last item, or `undefined`.
 *
 * @example
 * import { last } from 'iterfuse';
 * last(new Set(['a', 'b'])); // => 'b'
 */
export function last<T>(source: Source<T>): T | undefined {
  return consume(source, 'last', lastCollector<T>);
}
