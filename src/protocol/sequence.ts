import { closeOnError } from './close.js';
import type { Cursor } from './cursor.js';
import type { IteratorRecord } from './record.js';
import { HelperState, Status } from './state.js';

/** Opens the next iterator, and has `state` enter it. Gives false if there is none. */
type Opener<T> = (state: SequenceState<T>) => boolean;

/** Passes on the items of one iterator after another. Its `source` is the current one. */
export class SequenceState<T> extends HelperState<T, Opener<T>, Cursor<T> | undefined> {
  /** `source` is what `return()` closes before the first iterator is entered. */
  constructor(source: IteratorRecord, openNext: Opener<T>) {
    super(source, openNext, undefined);
  }

  enter(source: IteratorRecord<T>, items: Cursor<T>): true {
    this.source = source;
    this.items = items;
    this.index = 0;
    return true;
  }

  step(): T {
    if (this.status > Status.Suspended) return this.refuse();
    this.status = Status.Running;
    try {
      do {
        const { items } = this;
        const { array } = this.source as IteratorRecord<T>;
        if (items !== undefined && (array === undefined || this.index < array.length)) {
          const value = array === undefined ? items.step() : array[this.index++];
          if (value !== undefined || !items.done) {
            this.status = Status.Suspended;
            return value;
          }
        }
        this.items = undefined;
      } while (this.fn(this));
    } catch (error) {
      // An iterator that threw is not closed, but what is linked to it is.
      throw this.finish(closeOnError(this.items && this.source.closeNext, error));
    }
    return this.finish();
  }
}
