import { createMap } from '../engine/collections.js';
import { requireFunction } from '../protocol/errors.js';
import { SKIP, type ConsumerRule } from '../protocol/rule.js';
import { consume } from '../protocol/start.js';
import type { Callback, Source } from '../protocol/types.js';

export function countByRule<T, K>(fn: Callback<T, K>): ConsumerRule<T, Map<K, number>> {
  requireFunction('countBy', 'fn', fn);
  // Each count is kept in a mutable cell, so that an item costs one Map look-up instead of a `get` and a `set`.
  const cells = createMap<K, { count: number }>('countBy');
  return {
    fn,
    decide(_value, key: K) {
      const cell = cells.get(key);
      if (cell === undefined) cells.set(key, { count: 1 });
      else cell.count++;
      return SKIP;
    },
    result() {
      const counts = new Map<K, number>();
      cells.forEach((cell, key) => counts.set(key, cell.count));
      return counts;
    },
  };
}

/**
 * Counts the items by the key that `fn(value, index)` gives. It returns a new Map from each key to its
 * count, with the keys in the order in which they first appeared.
 *
 * @example
 * import { countBy } from 'iterfuse';
 * countBy(['a', 'bc', 'd'], (word) => word.length); // => new Map([[1, 2], [2, 1]])
 */
export function countBy<T, K>(source: Source<T>, fn: Callback<T, K>): Map<K, number> {
  return consume(source, 'countBy', countByRule<T, K>, [fn]);
}
