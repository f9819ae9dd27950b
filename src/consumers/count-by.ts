import { createMap } from '../engine/collections.js';
import { toCallback } from '../protocol/arguments.js';
import type { Collector } from '../protocol/collector.js';
import type { Callback, Source } from '../protocol/types.js';
import { consume } from './internal/consume.js';

class Counts<T, K> implements Collector<T, Map<K, number>> {
  /** A count in a cell of its own takes one look-up for each item, not two. */
  private readonly cells = createMap<K, { count: number }>('countBy');

  constructor(readonly fn: Callback<T, K>) {}

  add(_value: T, key: K): void {
    const cell = this.cells.get(key);
    if (cell === undefined) this.cells.set(key, { count: 1 });
    else cell.count++;
  }

  result(): Map<K, number> {
    const counts = new Map<K, number>();
    this.cells.forEach((cell, key) => counts.set(key, cell.count));
    return counts;
  }
}

export function countByCollector<T, K>(fn: Callback<T, K>): Collector<T, Map<K, number>> {
  return new Counts(toCallback('countBy', fn));
}

/**
 * A new Map from each key `fn(value, index)` to the number of its items, in order of first sight.
 *
 * @example
 * import { countBy } from 'iterfuse';
 * countBy(['a', 'bc', 'd'], (word) => word.length); // => new Map([[1, 2], [2, 1]])
 */
export function countBy<T, K>(source: Source<T>, fn: Callback<T, K>): Map<K, number> {
  return consume(source, 'countBy', countByCollector<T, K>, fn);
}
