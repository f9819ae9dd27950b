// The collectors of the standard's consumers that may stop early.
import { matcherFor } from '../../consumers/includes.js';
import { toCallback } from '../../protocol/arguments.js';
import type { Collector } from '../../protocol/collector.js';
import type { Callback } from '../../protocol/types.js';

/** Stops at the first item for which the truth of `fn` is `wanted`. */
function searching<T, R>(
  fn: Callback<T, unknown>,
  wanted: boolean,
  toResult: (isFound: boolean, item?: T) => R,
): Collector<T, R> {
  let isFound = false;
  let item: T | undefined;
  return {
    fn,
    add(value, result) {
      isFound = !!result === wanted;
      if (isFound) item = value;
      return isFound;
    },
    result: () => toResult(isFound, item),
  };
}

export function someCollector<T>(fn: Callback<T, unknown>): Collector<T, boolean> {
  return searching(toCallback('some', fn), true, (isFound) => isFound);
}

export function everyCollector<T>(fn: Callback<T, unknown>): Collector<T, boolean> {
  return searching(toCallback('every', fn), false, (isFound) => !isFound);
}

export function findCollector<T>(fn: Callback<T, unknown>): Collector<T, T | undefined> {
  return searching(toCallback('find', fn), true, (_isFound, item) => item);
}

export function includesCollector<T>(wanted: T, skip?: number): Collector<T, boolean> {
  return someCollector(matcherFor(wanted, skip));
}
