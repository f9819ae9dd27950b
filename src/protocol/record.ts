import { apply, call, NO_ARGUMENTS } from '../engine/intrinsics.js';
import { nativeMapNext, nativeSetNext } from '../engine/native-iteration.js';
import { isOrdinaryFunction, nativeCall } from '../engine/ordinary-function.js';
import type { Cursor } from './cursor.js';
import { requireObject } from './errors.js';

/** Finding out costs as much as this many slow calls. */
const READS_BEFORE_INSPECTING = 16;

/** Keys that no iterator has. */
type Absent = { mapHint?: never; setHint?: never };

type Next<T> = (this: unknown) => IteratorResult<T>;

/** https://tc39.es/ecma262/#sec-iterator-records, and the cursor over an iterator that is not ours. */
export class IteratorRecord<T = unknown> implements Cursor<T> {
  /** Unset until `getIteratorDirect`, which comes after the arguments are checked. */
  next: Next<T> = undefined as never;
  /** It has ended, so it must not be closed. */
  done = false;
  index = 0;
  /** What to close after it, for a helper that has several iterators open. */
  closeNext: IteratorRecord | undefined = undefined;
  /** Short cut: nobody can see us read `next.call`, which most engines run faster than `apply`. */
  hasOrdinaryNext = false;
  /** Short cut: as `array`. It has a field of its own so that each read sees one kind. */
  typedArray: ArrayLike<T> | undefined = undefined;

  constructor(
    /** The helper that reads the iterator, for error messages. */
    readonly name: string,
    readonly iterator: object,
    /** Short cut: nobody else holds the iterator, and it would give this array's items. */
    public array?: readonly T[],
  ) {}

  step(): T {
    const { next, iterator } = this;
    let result: IteratorResult<T>;
    if (this.hasOrdinaryNext && next.call === nativeCall) {
      // All three make the same call. V8 inlines it, and makes no result object, where it knows
      // both the callee and, from the read of an absent key, the iterator's shape.
      if (next === nativeMapNext && !(iterator as Absent).mapHint) {
        const { value, done } = (nativeMapNext as Next<T>).call(iterator);
        this.done = done!;
        return value;
      }
      if (next === nativeSetNext && !(iterator as Absent).setHint) {
        const { value, done } = (nativeSetNext as Next<T>).call(iterator);
        this.done = done!;
        return value;
      }
      result = next.call(iterator);
    } else {
      const { array, typedArray } = this;
      const index = this.index++;
      if (array !== undefined) return index < array.length ? array[index] : this.end();
      if (typedArray !== undefined) {
        const value = typedArray[index];
        // At the end, its iterator throws if the buffer is detached or has shrunk from under it.
        return value !== undefined ? value : (iteratorNext(this), this.end());
      }
      if (index === READS_BEFORE_INSPECTING) this.hasOrdinaryNext = isOrdinaryFunction(next);
      result = apply(next, iterator, NO_ARGUMENTS);
    }
    if (typeof result !== 'object' || result === null) requireObject(this.name, 'source.next()', result);
    return result.done ? this.end() : result.value;
  }

  private end(): T {
    this.done = true;
    return undefined as T;
  }
}

/** https://tc39.es/ecma262/#sec-iteratornext */
export const iteratorNext = <T>(record: IteratorRecord<T>): IteratorResult<T> =>
  requireObject(record.name, 'source.next()', call(record.next, record.iterator));
