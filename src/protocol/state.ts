import { reveal } from '../engine/hidden-state.js';
import type { Cursor } from './cursor.js';
import { mismatch } from './errors.js';
import type { IteratorRecord } from './record.js';

export const enum Status {
  Unstarted,
  Suspended,
  Running,
  Finished,
}

/**
 * The one state machine behind every lazy helper: https://tc39.es/ecma262/#sec-generatorresume
 * Users never see it. They get the object that `createHelper` makes for it.
 */
export abstract class HelperState<T = unknown, Fn = unknown, Items = unknown> implements Cursor<T> {
  status = Status.Unstarted;
  done = false;
  index = 0;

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

  /** The first half of `return()`: gives the source to close, if any is left. `finish` must follow. */
  startClosing(): IteratorRecord | undefined {
    const { source } = this;
    this.refuse();
    // As in the standard, a helper that never started counts as finished while it closes.
    if (this.status === Status.Suspended) this.status = Status.Running;
    else this.finish();
    return source;
  }

  /** Lets go of the source, the callback and any buffer. Gives `outcome` back, for the caller to throw. */
  finish(outcome?: unknown): T {
    this.status = Status.Finished;
    this.done = true;
    this.source = this.fn = this.items = undefined as never;
    return outcome as T;
  }

  /** The step of a helper that is running or has finished. */
  refuse(): T {
    if (this.status === Status.Running)
      throw new TypeError(this.source.name + ': iterator is already running');
    return undefined as T;
  }
}

export const STATE_KEY = '[[Helper]]';

export type Holder = { readonly [STATE_KEY]?: unknown };

/** The state of `value`, if it is one of our helpers. */
export const findState = <T>(value: unknown): HelperState<T> | false =>
  value != null && reveal(value, (value as Holder)[STATE_KEY]);

export function refuseReceiver(receiver: unknown, method: string): never {
  throw mismatch(method, 'this', 'an iterator helper', receiver);
}
