// From a value to an iterator record, short of fetching `next`. `name` and `subject` go into
// error messages. `method` is the value's iterator method, which the standard reads only once.
import { mismatch, requireObject, toOptionalMethod } from './errors.js';
import { call, isObject, iteratorKey, symbols } from './intrinsics.js';
import { iterateByIndex, lacksBuiltInIterator } from './legacy-iteration.js';
import { nativeArrayValues } from './native-iteration.js';
import { IteratorRecord } from './record.js';
import type { AnyFunction, Source } from './types.js';

/** Runs on a value that has no iterator method, and may throw. */
export type Fallback = (value: unknown, name: string, subject: string) => void;

/** The standard's way, for the installed methods: anything may be an iterator. */
export const acceptAny: Fallback = () => {};

/** The functions' way. The standard's would step an async iterator forever. */
export const refuseAsync: Fallback = (value, name, subject) => {
  if (symbols.asyncIterator && symbols.asyncIterator in Object(value)) {
    throw new TypeError(`${name}: ${subject} must be synchronous, got an async iterable`);
  }
};

export function readIteratorMethod(value: unknown): unknown {
  return isObject(value) ? value[iteratorKey as symbol] : undefined;
}

function toMethod(
  value: unknown,
  method: unknown,
  name: string,
  subject: string,
  fallback: Fallback,
): AnyFunction | void {
  return (
    toOptionalMethod(name, subject + '[Symbol.iterator]', method) ||
    (lacksBuiltInIterator(value) ? iterateByIndex : fallback(value, name, subject))
  );
}

/** https://tc39.es/ecma262/#sec-getiteratorfrommethod */
export function getIteratorFromMethod<T>(
  value: unknown,
  method: AnyFunction | void,
  name: string,
  subject: string,
): IteratorRecord<T> {
  const iterator = requireObject(name, subject + '[Symbol.iterator]()', method ? call(method, value) : value);
  return new IteratorRecord(
    name,
    iterator,
    method === nativeArrayValues && Array.isArray(value) ? value : undefined,
  );
}

/** https://tc39.es/ecma262/#sec-getiteratorflattenable, with primitives rejected. */
export function getIteratorFlattenable<T>(
  value: unknown,
  method: unknown,
  name: string,
  subject: string,
  fallback: Fallback,
): IteratorRecord<T> {
  if (!isObject(value)) throw mismatch(name, subject, 'an iterable object or an iterator', value);
  return getIteratorFromMethod(value, toMethod(value, method, name, subject, fallback), name, subject);
}

/** Opens whatever `Iterator.from` accepts. */
export function openSource<T>(source: Source<T>, name: string, fallback = refuseAsync): IteratorRecord<T> {
  if (!isObject(source) && typeof source !== 'string')
    throw mismatch(name, 'source', 'an iterable or an iterator', source);
  const method = toMethod(source, (source as Iterable<T>)[iteratorKey], name, 'source', fallback);
  return getIteratorFromMethod(source, method, name, 'source');
}

export function requireIteratorMethod(
  value: unknown,
  name: string,
  subject: string,
  fallback: Fallback,
): AnyFunction {
  const method = isObject(value) && toMethod(value, readIteratorMethod(value), name, subject, fallback);
  if (!method) throw mismatch(name, subject, 'an iterable object', value);
  return method;
}
