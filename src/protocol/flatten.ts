// Runs the rules that yield `Yield.ItemsOfResult` (see rule.ts), for the sync `flatMap` and `concat`.
import { isPlainArray } from '../engine/native-iteration.js';
import { closeOnError } from './close.js';
import { resumeItemwise } from './itemwise.js';
import { readIteratorMethod } from './open.js';
import type { IteratorRecord } from './record.js';
import { itemsOf } from './resume.js';
import { createState, finish, refuseIfRunning, Status, type HelperState } from './state.js';

/** Opens one result of the callback. The result's iterator method is passed in, because it must be read only once. */
export type Opener = (result: any, method: unknown) => IteratorRecord;

/**
 * Makes a state that yields the items of each result that the state `results` produces. A result that is a plain array
 * is read by index and gets no iterator record, since there is nothing to close.
 */
export function flatten(results: HelperState, open: Opener): HelperState {
  const { source, rule } = results;
  let items: HelperState | undefined;
  let array: readonly unknown[] | undefined = [];
  let position = 0;

  /** Opens the next result. Returns false if there are no more results. */
  function enter(state: HelperState): boolean {
    state.source = source;
    items = array = undefined;
    const result = resumeItemwise(results);
    if (results.status === Status.Finished) return false;
    const method = readIteratorMethod(result);
    position = 0;
    if (isPlainArray(result, method)) array = result;
    else {
      const inner = (state.source = open(result, method));
      inner.closeNext = source;
      if ((array = inner.array) === undefined) items = itemsOf(inner);
    }
    return true;
  }

  return createState(source, rule, (state) => {
    if (state.status > Status.Suspended) return refuseIfRunning(state);
    state.status = Status.Running;
    try {
      do {
        let value: unknown;
        if (array !== undefined) {
          if (!(position < array.length)) continue;
          value = array[position++];
        } else if ((value = items!.step(items!)) === undefined && items!.status === Status.Finished) continue;
        state.status = Status.Suspended;
        return value;
      } while (enter(state));
    } catch (error) {
      // An inner iterator that threw is not closed. The outer source is closed here, unless the error came from
      // `results`, which has then already dealt with that source.
      if (results.status !== Status.Finished) closeOnError(source, error);
      finish(state);
      throw error;
    }
    return finish(state);
  });
}
