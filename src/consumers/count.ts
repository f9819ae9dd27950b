import type { Collector } from '../protocol/collector.js';
import type { Source } from '../protocol/types.js';
import { consume } from './internal/consume.js';

class Counter implements Collector<unknown, number> {
  private total = 0;

  add(): void {
    this.total++;
  }

  result(): number {
    return this.total;
  }
}

export const countCollector = (): Collector<unknown, number> => new Counter();

/**
 * How many items there are.
 *
 * @example
 * import { count } from 'iterfuse';
 * count('abc'); // => 3
 */
export function count(source: Source<unknown>): number {
  return consume(source, 'count', countCollector);
}
