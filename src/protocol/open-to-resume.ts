// For a rule that `resumes`. It prefers `next` to the iterator method, since some iterators start afresh when asked for one.
import { inherits, isFunction, isLength, isObject, iteratorKey } from '../engine/intrinsics.js';
import { iteratorPrototype } from '../engine/iterator-prototype.js';
import { mismatch } from './errors.js';
import { getIteratorDirect, openSource } from './open.js';
import { createRecord, type IteratorRecord } from './record.js';
import type { Source } from './types.js';

/** An array-like is a collection, whatever its `next` does. No getter of `next` runs. */
export const mayBeIterator = (value: unknown): value is object =>
  isObject(value) && 'next' in value && !isLength(value.length);

/** A row may have a column called `value` or `done`, but then it has others too. */
function isIteratorResult(result: object): boolean {
  if ('value' in result && 'done' in result) return true;
  const hasEither = 'value' in result || 'done' in result;
  return hasEither && Object.keys(result).every((key) => key === 'value' || key === 'done');
}

/** For an iterable that is stepped directly, and whose `next` may mean something else. `key` is its iterator method's. */
export function requireIteratorResult(name: string, source: any, key: PropertyKey, result: unknown): void {
  // In doubt, ask: one that is its own iterator may put what it likes in a result.
  if (isObject(result) && (isIteratorResult(result) || (isFunction(source[key]) && source[key]() === source)))
    return;
  const { message } = mismatch(name, 'source.next()', 'an iterator result', result);
  throw new TypeError(`${message}; pass its iterator instead`);
}

export function openToResume(source: Source<unknown>, name: string): IteratorRecord {
  if (!mayBeIterator(source) || !(iteratorKey in source)) return openSource(source, name);
  const record = createRecord(name, source);
  if (!inherits(source, iteratorPrototype))
    record.checkResult = (result) => requireIteratorResult(name, source, iteratorKey, result);
  return record;
}

/** `getIteratorDirect` for such a record. An iterable whose `next` is no function is opened after all. */
export function fetchNextToResume(record: IteratorRecord): IteratorRecord {
  const iterator = record.iterator as Iterator<unknown>;
  const isIterableOnly = record.checkResult && !isFunction((record.next = iterator.next));
  return getIteratorDirect(isIterableOnly ? openSource(iterator, record.name) : record);
}
