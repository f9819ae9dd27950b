import { createSet } from '../engine/collections.js';
import { requireFunction } from '../protocol/errors.js';
import { SKIP, type Rule } from '../protocol/rule.js';
import { adapt } from '../protocol/start.js';
import type { Callback, Helper, Source } from '../protocol/types.js';

export function uniqueByRule<T>(fn: Callback<T, unknown>): Rule<T, T> {
  requireFunction('uniqueBy', 'fn', fn);
  const seen = createSet('uniqueBy');
  return { fn, decide: (value, key) => (seen.has(key) ? SKIP : (seen.add(key), value)) };
}

/**
 * Drops duplicates. `fn(value, index)` gives each item's key, and only the first item with each key is
 * yielded. Keys are compared as in a Set, and all of them stay in memory until the iterator has finished.
 *
 * @example
 * import { uniqueBy } from 'iterfuse';
 * [...uniqueBy(['a', 'bc', 'd'], (word) => word.length)]; // => ['a', 'bc']
 */
export function uniqueBy<T>(source: Source<T>, fn: Callback<T, unknown>): Helper<T> {
  return adapt(source, 'uniqueBy', uniqueByRule<T>, [fn]);
}
