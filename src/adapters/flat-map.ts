import { isPlainArray, sampleArrayIterator } from '../engine/native-iteration.js';
import { closeOnError, requireCallback } from '../protocol/close.js';
import type { Cursor } from '../protocol/cursor.js';
import { mismatch } from '../protocol/errors.js';
import { createHelper } from '../protocol/helper.js';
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
  if (typeof result === 'string') throw stringToFlatten(result);
  return getIteratorFlattenable(result, method, 'flatMap', 'the result of fn', fallback);
}

export function stringToFlatten(text: string): Error {
  return mismatch('flatMap', 'the result of fn', 'an iterable object (wrap a string in an array)', text);
}

/** Its `items` and `source` are the current inner iterator's, which is closed before the outer one. */
class FlatteningState<T, U> extends HelperState<U, () => boolean, Cursor<U> | undefined> {
  constructor(outer: IteratorRecord<T>, fn: Callback<T, Source<U>>, fallback: Fallback) {
    const cursor = getIteratorDirect(outer);
    // One record serves all the plain arrays, which are often short.
    const arrayRecord = new IteratorRecord<U>(outer.name, sampleArrayIterator);
    const openNext = (): boolean => {
      const value = cursor.step();
      if (value === undefined && cursor.done) return false;
      try {
        const result = fn(value, this.index++);
        const method = readIteratorMethod(result);
        let inner = arrayRecord;
        if (isPlainArray<U>(result, method)) {
          inner.array = result;
          inner.index = 0;
          inner.done = false;
          this.items = inner;
        } else this.items = getIteratorDirect((inner = openInner(result, method, fallback)));
        inner.closeNext = outer;
        this.source = inner;
        return true;
      } catch (error) {
        throw closeOnError(outer, error);
      }
    };
    super(outer, openNext, undefined);
  }

  step(): U {
    if (this.status > Status.Suspended) return this.refuse();
    this.status = Status.Running;
    try {
      do {
        const { items } = this;
        if (items === undefined) continue;
        const value = items.step();
        if (value !== undefined || !items.done) {
          this.status = Status.Suspended;
          return value;
        }
        this.items = undefined;
      } while (this.fn());
    } catch (error) {
      // An inner iterator that threw is not closed, but the outer one is.
      throw this.finish(closeOnError(this.items && this.source.closeNext, error));
    }
    return this.finish();
  }
}

/** https://tc39.es/ecma262/#sec-iterator.prototype.flatmap */
export function flatMapAlgorithm<T, U>(
  source: IteratorRecord<T>,
  fn: Callback<T, Source<U>>,
  fallback: Fallback,
): HelperState<U> {
  requireCallback(source, fn);
  return new FlatteningState(source, fn, fallback);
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
  return createHelper(flatMapAlgorithm<T, U>(openSource(source, 'flatMap'), fn, syncFallback));
}
