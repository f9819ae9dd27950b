// The collectors of the standard's consumers that read to the end.
import { joinerFor } from '../../consumers/join.js';
import { nothingToReduce } from '../../consumers/reduce.js';
import { toCallback } from '../../protocol/arguments.js';
import type { Collector } from '../../protocol/collector.js';
import { requireFunction } from '../../protocol/errors.js';
import type { Callback, Reducer } from '../../protocol/types.js';
import { ignore } from '../protocol/cursor.js';

export function reduceCollector<T, U>(fn: Reducer<T, U>, ...initial: U[]): Collector<T, U> {
  requireFunction('reduce', 'fn', fn);
  let hasTotal = initial.length > 0;
  let total = initial[0];
  return {
    fn: (value, index) => hasTotal && fn(total, value, index),
    add(value, result) {
      total = (hasTotal ? result : value) as U;
      hasTotal = true;
    },
    result() {
      if (!hasTotal) throw nothingToReduce();
      return total;
    },
  };
}

export function joinCollector(separator?: string): Collector<unknown, string> {
  return reduceCollector(joinerFor(separator), '');
}

export function forEachCollector<T>(fn: Callback<T, unknown>): Collector<T, void> {
  return { fn: toCallback('forEach', fn), add: ignore, result: ignore };
}
