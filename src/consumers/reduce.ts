import { toCallback } from '../protocol/arguments.js';
import { closeOnError } from '../protocol/close.js';
import { mismatch } from '../protocol/errors.js';
import { openSource } from '../protocol/open.js';
import { resumeItemwise } from '../protocol/itemwise.js';
import { DONE, firstTotal, isDone, Yield, type ConsumerRule, type Mark } from '../protocol/rule.js';
import { runToResult, start } from '../protocol/start.js';
import { Status, type HelperState } from '../protocol/state.js';
import type { Reducer, Source } from '../protocol/types.js';

function requireTotal<U>(total: U | Mark): U {
  if (isDone(total)) throw mismatch('reduce', 'initial', 'given when the source is empty', undefined);
  return total;
}

/** https://tc39.es/ecma262/#sec-iterator.prototype.reduce */
export function reduceRule<T, U>(fn: Reducer<T, U>, ...initial: U[]): ConsumerRule<T, U> {
  return {
    reducer: toCallback('reduce', fn),
    total: firstTotal(initial),
    yields: Yield.Nothing,
    result: requireTotal,
  };
}

/**
 * Runs `reduce` to the end. The loop is a fast path for a source that is one of our own lazy helpers, such as `map`:
 * `upstream.step` returns that helper's next item. Other sources have no `upstream`, and use `runToResult`.
 */
export function runReduce<U>(state: HelperState): U {
  const { source, rule } = state;
  const { upstream } = source;
  if (upstream === undefined) return runToResult(state);
  const reducer = rule.reducer!;
  let { total } = rule;
  for (let index = 0; ; index++) {
    // Both branches do the same. But the first always calls the same function, so the engine can inline it.
    const value = upstream.step === resumeItemwise ? resumeItemwise(upstream) : upstream.step(upstream);
    if (value === undefined && upstream.status === Status.Finished) return rule.result!(total, index);
    try {
      total = index === 0 && total === DONE ? value : reducer(total, value, index);
    } catch (error) {
      throw closeOnError(source, error);
    }
  }
}

/**
 * Combines the items into one value. For each item, `fn(total, value, index)` gives the new total. Without
 * `initial`, the first item is the first total, and an empty source is a `TypeError`.
 *
 * @example
 * import { reduce } from 'iterfuse';
 * reduce([1, 2, 3], (sum, n) => sum + n, 0); // => 6
 */
export function reduce<T>(source: Source<T>, fn: Reducer<T, T>): T;
export function reduce<T, U>(source: Source<T>, fn: Reducer<T, U>, initial: U): U;
export function reduce<T, U>(source: Source<T>, fn: Reducer<T, U>, ...initial: U[]): U {
  const args = initial.length > 0 ? [fn, initial[0]] : [fn];
  return runReduce(start(openSource(source, 'reduce'), reduceRule, args));
}
