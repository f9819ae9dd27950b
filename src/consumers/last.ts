import { SKIP, type ConsumerRule } from '../protocol/rule.js';
import { consume } from '../protocol/start.js';
import type { Source } from '../protocol/types.js';

export function lastRule<T>(): ConsumerRule<T, T | undefined> {
  let latest: T | undefined;
  return {
    decide(value) {
      latest = value;
      return SKIP;
    },
    result: () => latest,
  };
}

/**
 * Reads all the items and returns the last one. If the source is empty, it returns `undefined`.
 *
 * @example
 * import { last } from 'iterfuse';
 * last(new Set(['a', 'b'])); // => 'b'
 */
export function last<T>(source: Source<T>): T | undefined {
  return consume(source, 'last', lastRule<T>, []);
}
