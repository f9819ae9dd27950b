import { requireCallback } from '../protocol/arguments.js';
import { closeOnError, createGroupRecord } from '../protocol/close.js';
import type { Cursor } from '../protocol/cursor.js';
import { createHelper } from '../protocol/helper.js';
import { isPlainArray, sampleArrayIterator } from '../engine/native-iteration.js';
import {
  getIteratorFlattenable,
  openSource,
  readIteratorMethod,
  syncFallback,
  type Fallback,
} from '../protocol/open.js';
import { IteratorRecord } from '../protocol/record.js';
import { HelperState, Status } from '../protocol/state.js';
import { getIteratorDirect } from '../protocol/step.js';
import type { Callback, Helper, Source } from '../protocol/types.js';

/** Opens what the callback returned. `method` is its iterator method, which must be read only once. */
export function openInner<U>(result: unknown, method: unknown, fallback: Fallback): IteratorRecord<U> {
  return getIteratorFlattenable(result, method, 'flatMap', 'the result of fn', fallback);
}

/** Its `items` are the current inner iterator's. `fn` moves on to the next one, if there is one. */
class FlatteningState<U> extends HelperState<U, () => Cursor<U> | undefined, Cursor<U> | undefined> {
  constructor(open: IteratorRecord, openNext: () => Cursor<U> | undefined) {
    super(open, openNext, undefined);
  }

  step(): U {
    if (this.status > Status.Suspended) return this.refuse();
    this.status = Status.Running;
    try {
      for (;;) {
        const { items } = this;
        if (items !== undefined) {
          const value = items.step();
          if (value !== undefined || !items.done) {
            this.status = Status.Suspended;
            return value;
          }
          this.items = undefined;
        }
        this.items = this.fn();
        if (this.items === undefined) break;
      }
    } catch (error) {
      // An inner iterator that threw is not closed, but the outer one is.
      if (this.items) {
        this.items = undefined;
        closeOnError(this.source, error);
      }
      throw this.finish(error);
    }
    return this.finish();
  }
}

/** https://tc39.es/ecma262/#sec-iterator.prototype.flatmap */
export function flatMapAlgorithm<T, U>(
  source: IteratorRecord<T>,
  fn: Callback<T, Source<U>>,
  fallback: Fallback,
): Helper<U> {
  requireCallback(source, fn);
  const cursor = getIteratorDirect(source);
  let index = 0;
  // One record serves all the plain arrays, which are often short.
  const arrayRecord = new IteratorRecord<U>(source.name, sampleArrayIterator);
  let inner: IteratorRecord<U>;
  function openNext(): Cursor<U> | undefined {
    const value = cursor.step();
    if (value === undefined && cursor.done) return undefined;
    try {
      const result = fn(value, index++);
      const method = readIteratorMethod(result);
      if (!isPlainArray<U>(result, method))
        return getIteratorDirect((inner = openInner(result, method, fallback)));
      arrayRecord.array = result;
      arrayRecord.index = 0;
      arrayRecord.done = false;
      return (inner = arrayRecord);
    } catch (error) {
      throw closeOnError(source, error);
    }
  }
  const open = createGroupRecord(source.name, () => (state.items ? [source, inner] : [source]));
  const state: FlatteningState<U> = new FlatteningState(open, openNext);
  return createHelper(state);
}

/**
 * Yields the items of each iterable or iterator that `fn(value, index)` returns.
 * As in the standard, returning a string is a `TypeError`.
 *
 * @example
 * import { flatMap } from 'iterfuse';
 * [...flatMap([1, 2], (n) => [n, -n])]; // => [1, -1, 2, -2]
 */
export function flatMap<T, U>(source: Source<T>, fn: Callback<T, Source<U> & object>): Helper<U> {
  return flatMapAlgorithm<T, U>(openSource(source, 'flatMap'), fn, syncFallback);
}
