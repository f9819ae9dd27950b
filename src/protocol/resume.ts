// The sync runner.
import { closeOnError, iteratorClose } from './close.js';
import { iteratorNext } from './record.js';
import { DONE, isDone, SKIP, Yield } from './rule.js';
import { finish, refuseIfRunning, Status, type HelperState } from './state.js';

/**
 * https://tc39.es/ecma262/#sec-generatorresume: runs a rule up to its next item, and gives that. At
 * the end it gives `undefined`, and the status is Finished. With `into`, it appends each item there
 * instead, and goes on to the end.
 */
export const resume = (state: HelperState, into?: unknown[]): unknown => {
  if (state.status > Status.Suspended) return refuseIfRunning(state);
  state.status = Status.Running;
  const { source, rule } = state;
  const { fn, yields } = rule;
  try {
    for (;;) {
      const { inner, index } = state;
      if (index >= rule.end) break;

      const record = inner === undefined ? source : inner;
      const { array } = record;
      let value: unknown;
      let hasItem = false;
      if (array !== undefined) {
        if ((hasItem = record.position < array.length)) value = array[record.position++];
      } else if (!record.done) {
        const { upstream } = record;
        if (upstream !== undefined) {
          value = resume(upstream);
          hasItem = value !== undefined || upstream.status !== Status.Finished;
        } else {
          const result = iteratorNext(record);
          // As in the standard, the value of an item that is dropped unseen is not read.
          if ((hasItem = !result.done) && index >= rule.begin) value = result.value;
        }
      }

      if (!hasItem) {
        record.done = true;
        record.array = state.inner = undefined;
        if (inner !== undefined) continue;
        if (rule.flush === undefined || isDone((value = rule.flush()))) return finish(state);
      } else if (inner === undefined) {
        state.index = index + 1;
        if (index < rule.begin) continue;
        try {
          let result = value;
          if (fn !== undefined) result = fn(value, index);
          else {
            const { reducer, total } = rule;
            if (reducer !== undefined)
              result = rule.total = index === 0 && total === DONE ? value : reducer(total, value, index);
          }

          if (yields === Yield.Result) value = result;
          else if (yields === Yield.ResultIfDefined) {
            if ((value = result) === undefined) continue;
          } else if (yields === Yield.ItemIfTruthy) {
            if (!result) continue;
          } else if (yields === Yield.Nothing) continue;
          else if (yields === Yield.Decision) {
            value = rule.decide!(value, result);
            if (typeof value === 'function' && (value as unknown) === SKIP) continue;
            if (isDone(value)) break;
          } else if (yields === Yield.ItemIfFalsy) {
            if (result) continue;
          } else {
            (state.inner = rule.open!(result)).closeNext = source;
            continue;
          }
        } catch (error) {
          throw closeOnError(source, error);
        }
      }

      if (into === undefined) {
        state.status = Status.Suspended;
        return value;
      }
      into[into.length] = value;
    }
    if (!rule.resumes) iteratorClose(source);
  } catch (error) {
    // An iterator that threw is not closed, but the source behind an inner one is.
    closeOnError(state.inner && source, error);
    finish(state);
    throw error;
  }
  return finish(state);
};
