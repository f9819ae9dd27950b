import { isFunction } from '../engine/intrinsics.js';
import { isUntouchedArrayIterator, nativeArrayNext } from '../engine/native-iteration.js';
import { isDone, iteratorStepValue, type Cursor } from './cursor.js';
import { mismatch } from './errors.js';
import { helperNext } from './helper.js';
import { iteratorNext, type IteratorRecord } from './record.js';
import { findState } from './state.js';

/**
 * https://tc39.es/ecma262/#sec-getiteratordirect. It fetches `next`, unless the record has it, so
 * check the arguments first. What `next` is decides on the short cuts.
 */
export function getIteratorDirect<T>(record: IteratorRecord<T>): Cursor<T> {
  const { iterator } = record;
  const next: unknown = record.next || (iterator as Iterator<T>).next;
  // The standard complains only when it comes to call `next`.
  record.next = isFunction(next)
    ? (next as () => IteratorResult<T>)
    : () => {
        throw mismatch(record.name, 'source.next', 'a function', next);
      };
  if (!record.array && !record.typedArray) record.hasOrdinaryNext = next === nativeArrayNext;
  else if (!isUntouchedArrayIterator(iterator, next)) record.array = record.typedArray = undefined;
  return (next === helperNext && findState<T>(iterator)) || record;
}

/** https://tc39.es/ecma262/#sec-iteratorstep: whether there was an item. Its `value` is not read. */
export function iteratorStep(record: IteratorRecord, cursor: Cursor<unknown>): boolean {
  return !(cursor !== record || record.array || record.typedArray
    ? isDone(iteratorStepValue(cursor))
    : iteratorNext(record).done);
}
