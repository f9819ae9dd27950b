import { closeOnError } from './close.js';
import type { Cursor } from './cursor.js';
import type { IteratorRecord } from './record.js';
import { HelperState, Status } from './state.js';
import { getIteratorDirect } from './step.js';
import type { Callback } from './types.js';

/** What to yield, given the callback's result. */
export const enum Yield {
  Result,
  ResultIfDefined,
  ItemIfTruthy,
}

/** Helpers that call a callback once for each item. They share a class because of the limit on cursors. */
export class ItemwiseState<T, U> extends HelperState<U, Callback<T, unknown>, Cursor<T>> {
  constructor(
    source: IteratorRecord<T>,
    fn: Callback<T, unknown>,
    private readonly yields: Yield,
  ) {
    super(source, fn, getIteratorDirect(source));
  }

  step(into?: U[]): U {
    if (this.status > Status.Suspended) return this.refuse();
    this.status = Status.Running;
    const { source, fn, items, yields } = this;
    const { array } = source;
    try {
      for (;;) {
        let value: T;
        // An array is read here, where its index is this helper's own, to save a call.
        if (array !== undefined) {
          if (!(this.index < array.length)) break;
          value = array[this.index] as T;
        } else if ((value = items.step()) === undefined && items.done) break;
        let result: unknown;
        try {
          result = fn(value, this.index++);
        } catch (error) {
          throw closeOnError(source, error);
        }
        if (yields === Yield.ItemIfTruthy) {
          if (!result) continue;
          result = value;
        } else if (result === undefined && yields === Yield.ResultIfDefined) continue;
        if (into === undefined) {
          this.status = Status.Suspended;
          return result as U;
        }
        into[into.length] = result as U;
      }
    } catch (error) {
      throw this.finish(error);
    }
    return this.finish();
  }
}
