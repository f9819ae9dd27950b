import { createMap } from '../engine/collections.js';
import { requireFunction } from '../protocol/errors.js';
import { SKIP, type ConsumerRule } from '../protocol/rule.js';
import { consume } from '../protocol/start.js';
import type { Callback, Source } from '../protocol/types.js';

export function groupByRule<T, K>(fn: Callback<T, K>): ConsumerRule<T, Map<K, T[]>> {
  requireFunction('groupBy', 'fn', fn);
  const groups = createMap<K, T[]>('groupBy');
  return {
    fn,
    decide(value, key: K) {
      const group = groups.get(key);
      if (group === undefined) groups.set(key, [value]);
      else group[group.length] = value;
      return SKIP;
    },
    result: () => groups,
  };
}

/**
 * Groups the items by the key that `fn(value, index)` gives. It returns a new Map from each key to an
 * array of its items, with the keys in the order in which they first appeared.
 *
 * @example
 * import { groupBy } from 'iterfuse';
 * groupBy(['a', 'bc', 'd'], (word) => word.length); // => new Map([[1, ['a', 'd']], [2, ['bc']]])
 */
export function groupBy<T, K>(source: Source<T>, fn: Callback<T, K>): Map<K, T[]> {
  return consume(source, 'groupBy', groupByRule<T, K>, [fn]);
}
