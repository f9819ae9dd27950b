import { apply, createBareObject } from '../engine/intrinsics.js';
import { nativeCall } from '../engine/native-iteration.js';
import { requireObject } from './errors.js';
import { DONE, type Mark } from './rule.js';
import type { HelperState } from './state.js';

/** https://tc39.es/ecma262/#sec-iterator-records */
export interface IteratorRecord<T = unknown> {
  /** For error messages: the helper that reads the iterator, and what it is to that helper. */
  readonly name: string;
  readonly subject: string;
  readonly iterator: object;
  /** Unset until `getIteratorDirect`, which comes after the arguments are checked. */
  next: (this: unknown) => IteratorResult<T>;
  /** It has no more to give, so it is neither read nor closed. */
  done: boolean;
  /** How many items a runner has read from it. */
  count: number;
  /** What to close after it, for a helper that has several iterators open. */
  closeNext: IteratorRecord | undefined;
  /** A further check of each result, where `next` may mean something else. */
  checkResult: ((result: unknown) => void) | undefined;
  /** Short cut: `next.call` runs nobody's code, and most engines run it faster than `apply`. */
  hasOrdinaryNext: boolean;
  /** Short cut: the iterator is our own helper, with this state. */
  upstream: HelperState | undefined;
  /** Short cut: no iterator was made, as it would give this array's items. */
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

/** A record over a list, with nothing to close. */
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
