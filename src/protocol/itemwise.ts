// Short cut: a smaller version of `resume` (resume.ts) for the commonest rules, such as those of `map` and `filter`. A
// rule (rule.ts) is an object that says what a helper does with each item.
import { closeOnError } from './close.js';
import { iteratorNext } from './record.js';
import { Yield, type CompleteRule } from './rule.js';
import { finish, refuseIfRunning, Status, type HelperState } from './state.js';

/**
 * Whether the rule just calls `fn` on every item, as in `map`, `filterMap` and `filter`. The `<=` accepts
 * `Yield.Result`, `Yield.ResultIfDefined` and `Yield.ItemIfTruthy`.
 */
export const isItemwise = ({ fn, yields, end, flush }: CompleteRule): boolean =>
  !!fn && yields <= Yield.ItemIfTruthy && end === Infinity && !flush;

export const resumeItemwise = (state: HelperState, into?: unknown[]): unknown => {
  if (state.status > Status.Suspended) return refuseIfRunning(state);
  state.status = Status.Running;
  const { source } = state;
  const { fn, yields } = state.rule;
  const { array, upstream } = source;
  try {
    for (;;) {
      const index = source.count;
      let value: unknown;
      if (array !== undefined) {
        if (!(index < array.length)) break;
        value = array[index];
      } else if (upstream !== undefined) {
        value = upstream.step(upstream);
        if (value === undefined && upstream.status === Status.Finished) break;
      } else {
        const step = iteratorNext(source);
        if (step.done) break;
        value = step.value;
      }
      source.count = index + 1;

      let result: unknown;
      try {
        result = fn!(value, index);
      } catch (error) {
        throw closeOnError(source, error);
      }
      if (yields === Yield.ItemIfTruthy) {
        if (!result) continue;
        result = value;
      } else if (result === undefined && yields === Yield.ResultIfDefined) continue;

      if (into === undefined) {
        state.status = Status.Suspended;
        return result;
      }
      into[into.length] = result;
    }
    return finish(state);
  } catch (error) {
    finish(state);
    throw error;
  }
};
