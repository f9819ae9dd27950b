import { apply, call, NO_ARGUMENTS } from '../engine/intrinsics.js';
import { nativeArrayNext, nativeMapNext, nativeSetNext } from '../engine/native-iteration.js';
import { isOrdinaryFunction, nativeCall } from '../engine/ordinary-function.js';
import type { Cursor } from './cursor.js';
import { requireObject } from './errors.js';

/** Finding out costs as much as this many slow calls. */
const READS_BEFORE_INSPECTING = 16;

/** Keys that no iterator has. */
type Absent = { arrayHint?: never; mapHint?: never; setHint?: never };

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
    const { array, typedArray, next, iterator } = this;
    if (array !== undefined) {
      if (this.index < array.length) return array[this.index++];
    } else if (typedArray !== undefined) {
      const value = typedArray[this.index++];
      if (value !== undefined) return value;
      // Its iterator throws if the buffer is detached, or has shrunk from under it.
      iteratorNext(this);
    } else {
      if (++this.index === READS_BEFORE_INSPECTING) this.hasOrdinaryNext ||= isOrdinaryFunction(next);
      // All make the same call. V8 inlines a built-in `next` where it knows both the callee and,
      // from the read of an absent key, the iterator's shape.
      const result =
        !this.hasOrdinaryNext || next.call !== nativeCall
          ? apply(next, iterator, NO_ARGUMENTS)
          : next === nativeArrayNext && !(iterator as Absent).arrayHint
            ? (nativeArrayNext as Next<T>).call(iterator)
            : next === nativeMapNext && !(iterator as Absent).mapHint
              ? (nativeMapNext as Next<T>).call(iterator)
              : next === nativeSetNext && !(iterator as Absent).setHint
                ? (nativeSetNext as Next<T>).call(iterator)
                : next.call(iterator);
      if (typeof result !== 'object' || result === null) requireObject(this.name, 'source.next()', result);
      if (!result.done) return result.value;
    }
    this.done = true;
    return undefined as T;
  }
}

/** https://tc39.es/ecma262/#sec-iteratornext */
export const iteratorNext = <T>(record: IteratorRecord<T>): IteratorResult<T> =>
  requireObject(record.name, 'source.next()', call(record.next, record.iterator));
