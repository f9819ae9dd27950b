// The sync runner.
import { closeOnError, iteratorClose } from './close.js';
import { iteratorNext, type IteratorRecord } from './record.js';
import { addToTotal, completeRule, DONE, isDone, SKIP, Yield } from './rule.js';
import { createState, finish, refuseIfRunning, Status, type HelperState } from './state.js';

/**
 * https://tc39.es/ecma262/#sec-generatorresume: runs a rule up to its next item, and gives that. At
 * the end it gives `undefined`, and the status is Finished. A reader that only collects passes its
 * array `into`, and items may then be appended to that instead of being given.
 */
export const resume = (state: HelperState, into?: unknown[]): unknown => {
  if (state.status > Status.Suspended) return refuseIfRunning(state);
  state.status = Status.Running;
  const { source, rule } = state;
  const { fn, yields, end } = rule;
  const { array, upstream } = source;
  try {
    for (;;) {
      const index = source.count;
      if (index >= end) return stop(state);

      let value: any;
      if (array !== undefined) {
        if (!(index < array.length)) break;
        value = array[index];
      } else if (upstream !== undefined) {
        value = upstream.step(upstream);
        if (value === undefined && upstream.status === Status.Finished) break;
      } else {
        if (source.done || (value = iteratorNext(source)).done) break;
        // As in the standard, the value of an item that is dropped unseen is not read.
        if (index >= rule.begin) value = value.value;
      }
      source.count = index + 1;

      try {
        let result = value;
        if (fn !== undefined) result = fn(value, index);
        else if (index < rule.begin) continue;
        else if (rule.reducer !== undefined) result = rule.total = addToTotal(rule, value, index);

        if (yields === Yield.Result) value = result;
        else if (yields === Yield.ItemIfTruthy) {
          if (!result) continue;
        } else if (yields === Yield.ResultIfDefined) {
          if ((value = result) === undefined) continue;
        } else if (yields === Yield.Decision) {
          value = rule.decide!(value, result);
          if (typeof value === 'function' && value === SKIP) continue;
        } else if (yields === Yield.Nothing || (yields === Yield.ItemIfFalsy && result)) continue;
      } catch (error) {
        throw closeOnError(source, error);
      }
      if (yields === Yield.Decision && isDone(value)) return stop(state);

      if (into === undefined) {
        state.status = Status.Suspended;
        return value;
      }
      into[into.length] = value;
    }
    return flush(state);
  } catch (error) {
    finish(state);
    throw error;
  }
};

function stop(state: HelperState): undefined {
  iteratorClose(state.source);
  return finish(state);
}

/** The step of a helper whose source has ended. */
const flush = (state: HelperState): unknown => {
  const { source, rule } = state;
  source.done = true;
  source.array = source.upstream = undefined;
  const value = rule.flush === undefined ? DONE : rule.flush();
  if (isDone(value)) return finish(state);
  state.status = Status.Suspended;
  return value;
};

const PASS_ALL = /* @__PURE__ */ completeRule({});

/** A state that gives the items of `record`, for a loop outside this one. */
export const itemsOf = (record: IteratorRecord): HelperState => record.upstream || createState(record, PASS_ALL, resume);
