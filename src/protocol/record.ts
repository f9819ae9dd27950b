import { apply, call, isObject } from '../engine/intrinsics.js';
import { nativeMapNext } from '../engine/native-iteration.js';
import type { Cursor } from './cursor.js';
import { requireObject } from './errors.js';

/** https://tc39.es/ecma262/#sec-iterator-records, and the cursor over an iterator that is not ours. */
export class IteratorRecord<T = unknown> implements Cursor<T> {
  /** Unset until `getIteratorDirect`, which comes after the arguments are checked. */
  next: unknown;
  /** It has ended, so it must not be closed. */
  done = false;
  index = 0;
  /** What to close after it, for a helper that has several iterators open. */
  closeNext: IteratorRecord | undefined = undefined;

  constructor(
    /** The helper that reads the iterator, for error messages. */
    readonly name: string,
    readonly iterator: object,
    /** Short cut: nobody else holds the iterator, and it would give this array's items. */
    public array?: readonly T[],
  ) {}

  step(): T {
    const { array, iterator } = this;
    if (array !== undefined) {
      if (this.index < array.length) return array[this.index++];
    } else if (this.next === nativeMapNext && !(iterator as { owner?: never }).owner) {
      // The same call as below. V8 inlines this one, as it knows both the callee and, from the
      // read of an absent key, the iterator's shape.
      const result = call(nativeMapNext as () => IteratorResult<T>, iterator);
      if (!result.done) return result.value;
    } else {
      const result = iteratorNext(this);
      if (!result.done) return result.value;
    }
    this.done = true;
    return undefined as T;
  }
}

/** https://tc39.es/ecma262/#sec-iteratornext */
export const iteratorNext = <T>(record: IteratorRecord<T>): IteratorResult<T> => {
  const result = apply(record.next as () => IteratorResult<T>, record.iterator, []);
  return isObject(result) ? result : requireObject(record.name, 'source.next()', result);
};
