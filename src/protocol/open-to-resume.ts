// For a rule that `resumes`. It prefers `next` to the iterator method, since some iterators start afresh when asked for one.
import { hasSymbol, inherits, isFunction, isLength, isObject, iteratorKey } from '../engine/intrinsics.js';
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

/* c8 ignore next 2 -- as in engine/intrinsics.ts */
/** The sources whose `next` has shown itself to be an iterator's. A later call may start at their last result. */
const knownIterators = /* @__PURE__ */ (() => (typeof WeakSet === 'function' ? new WeakSet() : undefined))();

/** Whether the iterator that `source` gives is itself, or another of its kind. */
function iteratesByItsNext(source: any, key: PropertyKey): boolean {
  const iterator: unknown = isFunction(source[key]) && source[key]();
  return iterator === source || (isObject(iterator) && String(iterator.next) === String(source.next));
}

/**
 * The check of each result, for an iterable that is stepped directly, and whose `next` may mean something
 * else. `key` is its iterator method's. A true iterator may put what it likes in a result.
 */
export function createResultCheck(name: string, source: object, key: PropertyKey): (result: unknown) => void {
  let isKnown = knownIterators?.has(source);
  return (result) => {
    if (isObject(result) && isKnown) return;
    if (!isObject(result) || !(isIteratorResult(result) || iteratesByItsNext(source, key))) {
      const { message } = mismatch(name, 'source.next()', 'an iterator result', result);
      throw new TypeError(`${message}; pass its iterator instead`);
    }
    isKnown = true;
    knownIterators?.add(source);
  };
}

export function openToResume(source: Source<unknown>, name: string): IteratorRecord {
  if (!mayBeIterator(source) || !hasSymbol(source, iteratorKey)) return openSource(source, name);
  const record = createRecord(name, source);
  if (!inherits(source, iteratorPrototype)) record.checkResult = createResultCheck(name, source, iteratorKey);
  return record;
}

/** `getIteratorDirect` for such a record. An iterable whose `next` is no function is opened after all. */
export function fetchNextToResume(record: IteratorRecord): IteratorRecord {
  const iterator = record.iterator as Iterator<unknown>;
  const isIterableOnly = record.checkResult && !isFunction((record.next = iterator.next));
  return getIteratorDirect(isIterableOnly ? openSource(iterator, record.name) : record);
}
