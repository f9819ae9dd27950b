// Opens the source of `readInto`, which must continue where the previous call stopped. The source's own `next` is
// preferred to its `Symbol.iterator` method, because some iterators restart when that method is called.
import { hasSymbol, inherits, isFunction, isLength, isObject, iteratorKey } from '../engine/intrinsics.js';
import { iteratorPrototype } from '../engine/iterator-prototype.js';
import { mismatch } from './errors.js';
import { getIteratorDirect, openSource } from './open.js';
import { createRecord, type IteratorRecord } from './record.js';
import type { Source } from './types.js';

/**
 * Whether `value` looks like an iterator, judged without reading `next`. An array-like is taken for a collection, even
 * if it has a `next`.
 */
export const mayBeIterator = (value: unknown): value is object =>
  isObject(value) && 'next' in value && !isLength(value.length);

/**
 * Tells an iterator result from other data, such as a row from a database cursor's `next()`. An object passes if it has
 * both `value` and `done`, or if one of the two is its only key.
 */
function isIteratorResult(result: object): boolean {
  if ('value' in result && 'done' in result) return true;
  const hasEither = 'value' in result || 'done' in result;
  return hasEither && Object.keys(result).every((key) => key === 'value' || key === 'done');
}

/* c8 ignore next 6 -- the ES5 branch is tested in another realm, and c8 cannot merge top-level branches */
/**
 * Sources whose `next()` has already returned a valid iterator result. They are not tested again, because a later
 * `readInto` call may see only the final result, and a result such as `{ done: true, extra: 1 }` would fail the
 * test.
 */
const knownIterators = /* @__PURE__ */ (() => (typeof WeakSet === 'function' ? new WeakSet() : undefined))();

/** Whether `source[key]()` returns `source` itself, or an iterator whose `next` has the same code. */
function iteratesByItsNext(source: any, key: PropertyKey): boolean {
  const iterator: unknown = isFunction(source[key]) && source[key]();
  return iterator === source || (isObject(iterator) && String(iterator.next) === String(source.next));
}

/**
 * Makes a function that throws unless `source.next()` returned an iterator result. An iterable's `next` method may have
 * nothing to do with iteration. An odd-looking result object still passes if `source` does iterate through that `next`.
 * `key` is the key of the source's iterator method, such as `Symbol.iterator`.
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

/**
 * Fetches the `next` method for a record (an open iterator, see record.ts) from `openToResume`, and returns the record
 * to read from. If an iterable's `next` turns out not to be a function, this calls its `Symbol.iterator` method and
 * returns a new record.
 */
export function fetchNextToResume(record: IteratorRecord): IteratorRecord {
  const iterator = record.iterator as Iterator<unknown>;
  const isIterableOnly = record.checkResult && !isFunction((record.next = iterator.next));
  return getIteratorDirect(isIterableOnly ? openSource(iterator, record.name) : record);
}
