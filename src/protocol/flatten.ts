// The flattening in the sync `flatMap` and `concat`. For each outer item, a callback (such as that of `flatMap`)
// returns a source, called a "result" here, and the helper yields that source's items.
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
 * Makes a flattening helper's state: the object that tracks its progress and produces its items. `results` produces the
 * callback's results, and the new state yields the items of each one in turn. A result that is a plain array is read by
 * index and is not passed to `open`, since there is nothing to close.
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
      // An inner iterator that threw is not closed, but the outer source must be. If `results` has finished, the error
      // came from the outer source or the callback, and `results` has done any closing that was needed.
      if (results.status !== Status.Finished) closeOnError(source, error);
      finish(state);
      throw error;
    }
    return finish(state);
  });
}
