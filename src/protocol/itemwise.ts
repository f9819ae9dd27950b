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

  step(): U {
    if (this.status > Status.Suspended) return this.refuse();
    this.status = Status.Running;
    const { fn, items, yields } = this;
    let value: T;
    let result: unknown;
    try {
      do {
        value = items.step();
        if (value === undefined && items.done) return this.finish();
        try {
          result = fn(value, this.index++);
        } catch (error) {
          throw closeOnError(this.source, error);
        }
      } while (
        yields === Yield.ItemIfTruthy ? !result : result === undefined && yields === Yield.ResultIfDefined
      );
    } catch (error) {
      throw this.finish(error);
    }
    this.status = Status.Suspended;
    return (yields === Yield.ItemIfTruthy ? value : result) as U;
  }
}
