import { isDone, type Done } from './cursor.js';
import { createHelper } from './helper.js';
import type { IteratorRecord } from './record.js';
import { HelperState, Status } from './state.js';
import type { Helper } from './types.js';

class AdvancingState<T> extends HelperState<T, () => T | Done, void> {
  constructor(source: IteratorRecord, advance: () => T | Done) {
    super(source, advance);
  }

  step(): T {
    if (this.status > Status.Suspended) return this.refuse();
    this.status = Status.Running;
    try {
      const value = this.fn();
      if (isDone(value)) return this.finish();
      this.status = Status.Suspended;
      return value;
    } catch (error) {
      throw this.finish(error);
    }
  }
}

/** The general way to write a lazy helper: `advance` gives the next item, and `return()` closes `source`. */
export function createAdapter<T>(source: IteratorRecord, advance: () => T | Done): Helper<T> {
  return createHelper(new AdvancingState(source, advance));
}
