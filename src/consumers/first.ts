import type { Collector } from '../protocol/collector.js';
import type { Source } from '../protocol/types.js';
import { consume } from './internal/consume.js';

class First<T> implements Collector<T, T | undefined> {
  private item: T | undefined = undefined;

  add(value: T): boolean {
    this.item = value;
    return true;
  }

  result(): T | undefined {
    return this.item;
  }
}

export const firstCollector = <T>(): Collector<T, T | undefined> => new First();

/**
 * The first item, or `undefined`. It reads one item and closes the source.
 *
 * @example
 * import { first } from 'iterfuse';
 * first(new Set(['a', 'b'])); // => 'a'
 */
export function first<T>(source: Source<T>): T | undefined {
  return consume(source, 'first', firstCollector<T>);
}
