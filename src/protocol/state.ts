import { iteratorClose } from './close.js';
import type { Cursor } from './cursor.js';
import type { IteratorRecord } from './record.js';

export const enum Status {
  Unstarted,
  Suspended,
  Running,
  Finished,
}

/**
 * The one state machine behind every lazy helper: https://tc39.es/ecma262/#sec-generatorresume
 * It is apart from the helper object, its `owner`, which the user may freeze.
 */
export abstract class HelperState<T = unknown, Fn = unknown, Items = unknown> implements Cursor<T> {
  owner?: object;
  status = Status.Unstarted;
  done = false;
  protected index = 0;

  /**
   * `source` is what `return()` closes, and `items` is what `step` reads. A subclass needs its own
   * constructor: in Node 20 a default one runs the array iterator, which users can replace.
   */
  constructor(
    public source: IteratorRecord,
    public fn: Fn,
    public items: Items,
  ) {}

  /** Must go from Running to Suspended or, also on an error, to `finish`. */
  abstract step(): T;

  /** https://tc39.es/ecma262/#sec-%iteratorhelperprototype%.return */
  close(): void {
    const { source, status } = this;
    this.refuse();
    if (this.done) return;
    // As in the standard, a helper that never started counts as finished while it closes.
    if (status === Status.Unstarted) this.finish();
    else this.status = Status.Running;
    try {
      iteratorClose(source);
    } finally {
      this.finish();
    }
  }

  /** Lets go of the source, the callback and any buffer. Gives `outcome` back, for the caller to throw. */
  protected finish(outcome?: unknown): T {
    this.status = Status.Finished;
    this.done = true;
    this.source = this.fn = this.items = undefined as never;
    return outcome as T;
  }

  /** The step of a helper that is running or has finished. */
  protected refuse(): T {
    if (this.status === Status.Running)
      throw new TypeError(this.source.name + ': iterator is already running');
    return undefined as T;
  }
}
