// What the engine's `new Set`, `new Map` and `Object.fromEntries` do with each item, as rules that end a loop.
import { isEngineMethod } from '../../compile/support/built-in.js';
import { apply, dataDescriptor, isObject, iteratorKey } from '../../engine/intrinsics.js';
import { isNative } from '../../engine/native-iteration.js';
import { Yield, type ConsumerRule } from '../../protocol/rule.js';

type Entry = readonly [unknown, unknown];

/** The engine's class of that name and the method by which it takes items, unless either was replaced before we loaded. */
function findClass(Class: any, name: string, key: string): { Class?: any; adder?: any } {
  return isNative(Class, name) && isEngineMethod(Class.prototype[key], key)
    ? { Class, adder: Class.prototype[key] }
    : {};
}

/* c8 ignore start -- an ES5 engine has none of them */
const set = /* @__PURE__ */ (() => findClass(typeof Set === 'function' && Set, 'Set', 'add'))();
const map = /* @__PURE__ */ (() => findClass(typeof Map === 'function' && Map, 'Map', 'set'))();
const fromEntries = /* @__PURE__ */ (() =>
  isEngineMethod(Object.fromEntries, 'fromEntries') && Object.fromEntries)();
/* c8 ignore stop */

export const isSet = (Class: SetConstructor): boolean =>
  Class === set.Class && Class.prototype.add === set.adder;

export const isMap = (Class: MapConstructor): boolean =>
  Class === map.Class && Class.prototype.set === map.adder;

export const isFromEntries = (method: unknown): boolean => method === fromEntries;

/** For an item that is no entry. `read` then throws in the engine's own words. */
const refuse = (item: unknown, read: (entries: never) => unknown): unknown =>
  read({ [iteratorKey]: () => ({ next: () => ({ value: item, done: false }) }) } as never);

const filling = <T, R>(collection: R, fn: (item: T) => unknown): ConsumerRule<T, R> => ({
  fn,
  yields: Yield.Nothing,
  result: () => collection,
});

/** https://tc39.es/ecma262/#sec-set-iterable. It calls the `add` that it first found, and an engine inlines only a call that names it. */
export function newSetRule(): ConsumerRule<unknown, Set<unknown>> {
  const { Class, adder } = set;
  const items: Set<unknown> = new Class();
  return filling(items, (item) => (items.add === adder ? items.add(item) : apply(adder, items, [item])));
}

/** https://tc39.es/ecma262/#sec-add-entries-from-iterable */
export function newMapRule(): ConsumerRule<Entry, Map<unknown, unknown>> {
  const { Class, adder } = map;
  const pairs: Map<unknown, unknown> = new Class();
  return filling(pairs, (entry) => {
    if (!isObject(entry)) refuse(entry, (entries) => new Class(entries));
    return pairs.set === adder ? pairs.set(entry[0], entry[1]) : apply(adder, pairs, [entry[0], entry[1]]);
  });
}

/** https://tc39.es/ecma262/#sec-object.fromentries */
export function fromEntriesRule(): ConsumerRule<Entry, object> {
  const object: Record<string, unknown> = {};
  return filling(object, (entry) => {
    if (!isObject(entry)) refuse(entry, fromEntries as typeof Object.fromEntries);
    const key = entry[0] as string;
    const value = entry[1];
    // An assignment is much faster, but would meet an inherited setter, as that of `__proto__`. An object must be converted only once.
    if (!isObject(key) && !(key in Object.prototype)) return (object[key] = value);
    const descriptor = dataDescriptor(value);
    descriptor.enumerable = true;
    return Object.defineProperty(object, key, descriptor);
  });
}
