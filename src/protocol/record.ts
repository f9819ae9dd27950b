import { apply, createBareObject } from '../engine/intrinsics.js';
import { nativeCall } from '../engine/native-iteration.js';
import { requireObject } from './errors.js';
import { DONE, type Mark } from './rule.js';
import type { HelperState } from './state.js';

/** An open iterator, with what is needed to read and close it: https://tc39.es/ecma262/#sec-iterator-records */
export interface IteratorRecord<T = unknown> {
  /** For error messages, `name` is the helper that reads the iterator, and `subject` is its role, such as 'source'. */
  readonly name: string;
  readonly subject: string;
  readonly iterator: object;
  /**
   * The iterator's `next` method. As in the standard, it is fetched only after the helper's arguments have been
   * checked. Until then, this is undefined.
   */
  next: (this: unknown) => IteratorResult<T>;
  /** Whether the iterator has ended, and so must be neither read nor closed. */
  done: boolean;
  /** How many items have been read from the iterator. */
  count: number;
  /** The record to close after this one, for a helper that has several iterators open. */
  closeNext: IteratorRecord | undefined;
  /**
   * Throws if `next` returned something other than an iterator result. Set only for an iterable whose `next` method may
   * have nothing to do with iteration (see open-to-resume.ts).
   */
  checkResult: ((result: unknown) => void) | undefined;
  /** Short cut: whether reading `next.call` runs no user code. Most engines run `next.call` faster than `apply`. */
  hasOrdinaryNext: boolean;
  /**
   * Short cut: if the iterator is one of our helpers, this is the object that tracks that helper's progress. We then
   * get items from `upstream.step` instead of calling `next`.
   */
  upstream: HelperState | undefined;
  /** Short cut: if the source is a plain array, this is the array, which is read by index with no iterator. */
  array: readonly T[] | undefined;
}

export const createRecord = <T>(
  name: string,
  iterator: object,
  subject = 'source',
  array?: readonly T[],
): IteratorRecord<T> => ({
  name,
  subject,
  iterator,
  next: undefined as never,
  done: false,
  count: 0,
  closeNext: undefined,
  checkResult: undefined,
  hasOrdinaryNext: false,
  upstream: undefined,
  array,
});

/** Makes a record that reads `items` by index, and has nothing to close. */
export const createListRecord = <T>(name: string, items: readonly T[]): IteratorRecord<T> =>
  createRecord(name, createBareObject(), 'source', items);

/** https://tc39.es/ecma262/#sec-iteratornext */
export const iteratorNext = <T>(record: IteratorRecord<T>): IteratorResult<T> => {
  const { next, iterator } = record;
  let result: IteratorResult<T>;
  if (record.hasOrdinaryNext && next.call === nativeCall) result = next.call(iterator);
  else {
    result = apply(next, iterator, []);
    if (record.checkResult) record.checkResult(result);
  }
  return typeof result === 'object' && result !== null
    ? result
    : requireObject(record.name, 'source.next()', result);
};

/** https://tc39.es/ecma262/#sec-iteratorstepvalue */
export const iteratorStepValue = <T>(record: IteratorRecord<T>): T | Mark => {
  const result = iteratorNext(record);
  return result.done ? DONE : result.value;
};
