import { toDestination, type Destination } from '../../consumers/to-array.js';
import { isStrict, writeOrThrow } from '../../engine/strictness.js';
import type { Collector } from '../../protocol/collector.js';
import type { BoundedCollector } from './internal/consume.js';

/** Writes from index 0. Its result is the count. */
export function filling(destination: Destination): BoundedCollector<unknown, number> {
  'use strict';
  const { out, capacity, mapFn } = destination;
  let count = 0;
  return {
    capacity,
    fn: mapFn,
    add(value, result) {
      const item = mapFn ? result : value;
      if (isStrict) out[count++] = item;
      else writeOrThrow(out, count++, item);
    },
    result: () => count,
  };
}

export function toArrayCollector(
  out?: unknown,
  mapFn?: unknown,
  thisArg?: unknown,
): Collector<unknown, unknown> {
  const destination = toDestination(out, mapFn, thisArg);
  const collector: Collector<unknown, unknown> = filling(destination);
  collector.result = () => destination.out;
  return collector;
}
