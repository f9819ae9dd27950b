import { requireCallback } from '../protocol/arguments.js';
import { openSource } from '../protocol/open.js';
import type { Callback, Helper, Source } from '../protocol/types.js';
import { mapAlgorithm } from './map.js';

/**
 * Calls `fn(value, index)` for each item as it passes, and yields the item.
 *
 * @example
 * import { tap } from 'iterfuse';
 * const seen = [];
 * [...tap('ab', (letter) => seen.push(letter))]; // => ['a', 'b']
 * seen; // => ['a', 'b']
 */
export function tap<T>(source: Source<T>, fn: Callback<T, unknown>): Helper<T> {
  const record = openSource(source, 'tap');
  requireCallback(record, fn);
  return mapAlgorithm(record, (value, index) => {
    fn(value, index);
    return value;
  });
}
