import { itemOrUndefined, type ConsumerRule } from '../protocol/rule.js';
import { consume } from '../protocol/start.js';
import type { Source } from '../protocol/types.js';

export function firstRule<T>(): ConsumerRule<T, T | undefined> {
  return { result: itemOrUndefined };
}

/**
 * Returns the first item and closes the source. If the source is empty, it returns `undefined`.
 *
 * @example
 * import { first } from 'iterfuse';
 * first(new Set(['a', 'b'])); // => 'a'
 */
export function first<T>(source: Source<T>): T | undefined {
  return consume(source, 'first', firstRule<T>, []);
}
