import { toCallback } from '../protocol/arguments.js';
import type { Collector } from '../protocol/collector.js';
import type { Callback, Source } from '../protocol/types.js';
import { consume } from './internal/consume.js';
import { Extreme } from './internal/extreme.js';

export function minByCollector<T>(fn: Callback<T, unknown>): Collector<T, T | undefined> {
  return new Extreme(toCallback('minBy', fn), true);
}

/**
 * The first item with the least key `fn(value, index)`, by `<`, or `undefined` if there is none.
 * Keys that are `undefined`, `null` or `NaN` are passed over.
 *
 * @example
 * import { minBy } from 'iterfuse';
 * minBy(['abc', 'd', 'e'], (word) => word.length); // => 'd'
 */
export function minBy<T>(source: Source<T>, fn: Callback<T, unknown>): T | undefined {
  return consume(source, 'minBy', minByCollector<T>, fn);
}
