// The sync runner, which reads a source, applies a helper's rule to each item, and closes the source. A rule (rule.ts)
// says what the helper does with an item. A state (state.ts) holds the rule, the source and the helper's progress.
import { closeOnError, iteratorClose } from './close.js';
import { iteratorNext, type IteratorRecord } from './record.js';
import { completeRule, decide, DONE, isDone, SKIP } from './rule.js';
import { createState, finish, refuseIfRunning, Status, type HelperState } from './state.js';

/**
 * https://tc39.es/ecma262/#sec-generatorresume
 * Runs the rule until it yields an item, and returns that item. At the end, this returns `undefined` and sets the
 * status to Finished. If the array `into` is given, items are appended to it instead, and the run goes on. Items from
 * the rule's `flush` are the exception: they are still returned, one for each call.
 */
export const resume = (state: HelperState, into?: unknown[]): unknown => {
  if (state.status > Status.Suspended) return refuseIfRunning(state);
  state.status = Status.Running;
  const { source, rule } = state;
  const { begin, end, fn, reducer } = rule;
  const { array, upstream } = source;
  let value: unknown;
  try {
    while (!source.done) {
      const index = source.count;
      if (index >= end) return stop(state);

      if (array !== undefined) {
        if (!(index < array.length)) break;
        value = array[index];
      } else if (upstream !== undefined) {
        value = upstream.step(upstream);
        if (value === undefined && upstream.status === Status.Finished) break;
      } else {
        const step = iteratorNext(source);
        if (step.done) break;
        // As in the standard's `drop`, the `value` of a skipped result is not read.
        if (index >= begin) value = step.value;
      }
      source.count = index + 1;
      if (index < begin) continue;

      try {
        let result = value;
        if (fn !== undefined) result = fn(value, index);
        else if (reducer !== undefined)
          result = rule.total =
            index === 0 && rule.total === DONE ? value : reducer(rule.total, value, index);
        value = decide(rule, value, result);
      } catch (error) {
        throw closeOnError(source, error);
      }
      if (typeof value === 'function') {
        if ((value as unknown) === SKIP) continue;
        if ((value as unknown) === DONE) return stop(state);
      }

      if (into === undefined) {
        state.status = Status.Suspended;
        return value;
      }
      into[into.length] = value;
    }
    source.done = true;
    if (rule.flush === undefined || isDone((value = rule.flush()))) return finish(state);
    state.status = Status.Suspended;
    return value;
  } catch (error) {
    finish(state);
    throw error;
  }
};

function stop(state: HelperState): undefined {
  iteratorClose(state.source);
  return finish(state);
}

export const PASS_ALL = /* @__PURE__ */ completeRule({});

/**
 * Returns a state whose `step` gives the items of `record` unchanged. This lets a helper with its own loop, such as
 * `toArray` or `tee`, read an array, an iterator or one of our helpers in the same way.
 */
export const itemsOf = (record: IteratorRecord): HelperState =>
  record.upstream || createState(record, PASS_ALL, resume);
