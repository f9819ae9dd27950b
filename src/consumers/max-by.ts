import { toCallback } from '../protocol/arguments.js';
import type { Collector } from '../protocol/collector.js';
import type { Callback, Source } from '../protocol/types.js';
import { consume } from './internal/consume.js';
import { Extreme } from './internal/extreme.js';

export function maxByCollector<T>(fn: Callback<T, unknown>): Collector<T, T | undefined> {
  return new Extreme(toCallback('maxBy', fn), false);
}

/**
 * The first item with the greatest key `fn(value, index)`, by `>`, or `undefined` if there is none.
 * Keys that are `undefined`, `null` or `NaN` are passed over.
 *
 * @example
 * import { maxBy } from 'iterfuse';
 * maxBy(['a', 'bc', 'de'], (word) => word.length); // => 'bc'
 */
export function maxBy<T>(source: Source<T>, fn: Callback<T, unknown>): T | undefined {
  return consume(source, 'maxBy', maxByCollector<T>, fn);
}
