import { createMap } from '../engine/collections.js';
import { toCallback } from '../protocol/arguments.js';
import type { Collector } from '../protocol/collector.js';
import type { Callback, Source } from '../protocol/types.js';
import { consume } from './internal/consume.js';

class Groups<T, K> implements Collector<T, Map<K, T[]>> {
  private readonly groups = createMap<K, T[]>('groupBy');

  constructor(readonly fn: Callback<T, K>) {}

  add(value: T, key: K): void {
    const group = this.groups.get(key);
    if (group === undefined) this.groups.set(key, [value]);
    else group[group.length] = value;
  }

  result(): Map<K, T[]> {
    return this.groups;
  }
}

export function groupByCollector<T, K>(fn: Callback<T, K>): Collector<T, Map<K, T[]>> {
  return new Groups(toCallback('groupBy', fn));
}

/**
 * A new Map from each key `fn(value, index)` to its items, in order of first sight.
 *
 * @example
 * import { groupBy } from 'iterfuse';
 * groupBy(['a', 'bc', 'd'], (word) => word.length); // => new Map([[1, ['a', 'd']], [2, ['bc']]])
 */
export function groupBy<T, K>(source: Source<T>, fn: Callback<T, K>): Map<K, T[]> {
  return consume(source, 'groupBy', groupByCollector<T, K>, fn);
}
