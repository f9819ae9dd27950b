// Reading from an iterator record, and the two short cuts.
import { nativeArrayNext } from './array-iteration.js';
import { DONE, isDone, type Done } from './done.js';
import { typeError } from './errors.js';
import { findState, helperMethods, resume } from './helper.js';
import { call, isFunction, isObject } from './intrinsics.js';
import type { IteratorRecord } from './record.js';

/** https://tc39.es/ecma262/#sec-getiteratordirect. What `next` is decides on the short cuts. */
export function getIteratorDirect<T>(record: IteratorRecord<T>): IteratorRecord<T> {
  const iterator = record.iterator as Iterator<T>;
  const next: unknown = (record.next = iterator.next);
  if (next === helperMethods.next) record.helper = findState(iterator);
  // A `return` method would get to see the iterator, which the short cut does not move.
  if (record.array !== undefined && (next !== nativeArrayNext || 'return' in iterator)) {
    record.array = undefined;
  }
  return record;
}

/** Calls `next`, and leaves its result unchecked. */
export function callNext(record: IteratorRecord<unknown>): unknown {
  const { next } = record;
  if (!isFunction(next)) throw typeError(record.name, 'source.next', 'a function', next);
  return call(next, record.iterator);
}

/** https://tc39.es/ecma262/#sec-iteratornext */
export function iteratorNext<T>(record: IteratorRecord<T>): IteratorResult<T> {
  const result = callNext(record);
  if (!isObject(result)) throw typeError(record.name, 'the result of source.next()', 'an object', result);
  return result as unknown as IteratorResult<T>;
}

/** https://tc39.es/ecma262/#sec-iteratorstepvalue */
export function iteratorStepValue<T>(record: IteratorRecord<T>): T | Done {
  const { helper, array } = record;
  if (helper !== undefined) return resume(helper);
  if (array !== undefined) return record.index < array.length ? array[record.index++] : DONE;
  const result = iteratorNext(record);
  return result.done ? DONE : result.value;
}

/** https://tc39.es/ecma262/#sec-iteratorstep: whether there was an item. Its `value` is not read. */
export function iteratorStep(record: IteratorRecord<unknown>): boolean {
  return record.helper || record.array ? !isDone(iteratorStepValue(record)) : !iteratorNext(record).done;
}
