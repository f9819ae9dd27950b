// From a value to an iterator record. `name` and `subject` go into error messages.
import { iterateByIndex, lacksBuiltInIterator, nativeArrayValues } from './array-iteration.js';
import { typeError } from './errors.js';
import { call, isFunction, isObject, iteratorKey, symbols } from './intrinsics.js';
import { createRecord, type IteratorRecord } from './record.js';
import type { Source, UnknownFunction } from './types.js';

export type MethodLookup = (value: unknown, name: string, subject: string) => UnknownFunction | undefined;

/** The standard's lookup, for the installed methods. */
export const getIteratorMethod: MethodLookup = (value, name, subject) => {
  const method: unknown = (value as Iterable<unknown>)[iteratorKey];
  if (isFunction(method)) return method;
  if (method != null) throw typeError(name, subject + '[Symbol.iterator]', 'a function', method);
  return lacksBuiltInIterator(value) ? iterateByIndex : undefined;
};

export function refuseAsync(value: unknown, name: string, subject: string): void {
  if (symbols.asyncIterator && symbols.asyncIterator in Object(value)) {
    throw new TypeError(`${name}: ${subject} must be synchronous, got an async iterable`);
  }
}

/** The functions' lookup. The standard's would step an async iterator forever. */
export const getSyncIteratorMethod: MethodLookup = (value, name, subject) => {
  const method = getIteratorMethod(value, name, subject);
  if (method === undefined) refuseAsync(value, name, subject);
  return method;
};

/** https://tc39.es/ecma262/#sec-getiteratorfrommethod, short of fetching `next`. */
export function getIteratorFromMethod<T>(
  value: unknown,
  method: UnknownFunction | undefined,
  name: string,
  subject: string,
): IteratorRecord<T> {
  const iterator = method === undefined ? value : call(method, value);
  if (!isObject(iterator)) throw typeError(name, 'the iterator of ' + subject, 'an object', iterator);
  const isPlainArray = method === nativeArrayValues && Array.isArray(value);
  return createRecord(name, iterator, isPlainArray ? value : undefined);
}

/** https://tc39.es/ecma262/#sec-getiteratorflattenable with primitives rejected, short of fetching `next`. */
export function getIteratorFlattenable<T>(
  value: unknown,
  name: string,
  subject: string,
  lookup: MethodLookup,
): IteratorRecord<T> {
  if (!isObject(value)) throw typeError(name, subject, 'an iterable object or an iterator', value);
  return getIteratorFromMethod(value, lookup(value, name, subject), name, subject);
}

/** Opens whatever `Iterator.from` accepts. */
export function openSource<T>(
  source: Source<T>,
  name: string,
  lookup: MethodLookup = getSyncIteratorMethod,
): IteratorRecord<T> {
  if (!isObject(source) && typeof source !== 'string') {
    throw typeError(name, 'source', 'an iterable or an iterator', source);
  }
  return getIteratorFromMethod(source, lookup(source, name, 'source'), name, 'source');
}

export function requireIteratorMethod(
  value: unknown,
  name: string,
  subject: string,
  lookup: MethodLookup,
): UnknownFunction {
  const method = isObject(value) && lookup(value, name, subject);
  if (!method) throw typeError(name, subject, 'an iterable object', value);
  return method;
}
