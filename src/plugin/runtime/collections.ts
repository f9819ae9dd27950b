// Lets a generated loop build the result of `new Set(chain)`, `new Map(chain)` or `Object.fromEntries(chain)` itself.
// Each of the three has a rule here: an object that tells the loop what to do with each item (protocol/rule.ts). The
// `is…` functions check that the user's code still refers to the real built-in.
import { isEngineMethod } from '../../compile/support/built-in.js';
import { apply, dataDescriptor, isObject, iteratorKey } from '../../engine/intrinsics.js';
import { isNative } from '../../engine/native-iteration.js';
import { Yield, type ConsumerRule } from '../../protocol/rule.js';

type Entry = readonly [unknown, unknown];

/** Returns the built-in class and its method `key`. Returns `{}` if either was missing or replaced at load time. */
function findClass(Class: any, name: string, key: string): { Class?: any; adder?: any } {
  return isNative(Class, name) && isEngineMethod(Class.prototype[key], key)
    ? { Class, adder: Class.prototype[key] }
    : {};
}

/* c8 ignore start -- an ES5 engine lacks these built-ins, and c8 cannot merge top-level branches */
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

/**
 * Throws the engine's own error for an `item` that is not a `[key, value]` entry. `read` receives an iterable that
 * yields `item`, and must pass that iterable to a built-in such as `Map`.
 */
const throwNativeError = (item: unknown, read: (entries: never) => unknown): unknown =>
  read({ [iteratorKey]: () => ({ next: () => ({ value: item, done: false }) }) } as never);

/** Makes a rule that calls `fn` for each item, and then gives `collection` as the loop's result. */
const fillingRule = <T, R>(collection: R, fn: (item: T) => unknown): ConsumerRule<T, R> => ({
  fn,
  yields: Yield.Nothing,
  result: () => collection,
});

/**
 * https://tc39.es/ecma262/#sec-set-iterable
 * The standard reads `add` once, and keeps calling that function even if `Set.prototype.add` is replaced later.
 * `apply(adder, …)` does the same, but engines do not inline it. So we call `items.add(item)` while `add` is unchanged.
 */
export function newSetRule(): ConsumerRule<unknown, Set<unknown>> {
  const { Class, adder } = set;
  const items: Set<unknown> = new Class();
  return fillingRule(items, (item) => (items.add === adder ? items.add(item) : apply(adder, items, [item])));
}

/** https://tc39.es/ecma262/#sec-add-entries-from-iterable */
export function newMapRule(): ConsumerRule<Entry, Map<unknown, unknown>> {
  const { Class, adder } = map;
  const pairs: Map<unknown, unknown> = new Class();
  return fillingRule(pairs, (entry) => {
    if (!isObject(entry)) throwNativeError(entry, (entries) => new Class(entries));
    return pairs.set === adder ? pairs.set(entry[0], entry[1]) : apply(adder, pairs, [entry[0], entry[1]]);
  });
}

/** https://tc39.es/ecma262/#sec-object.fromentries */
export function fromEntriesRule(): ConsumerRule<Entry, object> {
  const object: Record<string, unknown> = {};
  return fillingRule(object, (entry) => {
    if (!isObject(entry)) throwNativeError(entry, fromEntries as typeof Object.fromEntries);
    const key = entry[0] as string;
    const value = entry[1];
    // Assignment is much faster than `defineProperty`, but would run an inherited setter, such as that of `__proto__`.
    // A key that is an object also goes to `defineProperty`. It must be converted to a string only once, and the `in`
    // test and the assignment would each convert it.
    if (!isObject(key) && !(key in Object.prototype)) return (object[key] = value);
    const descriptor = dataDescriptor(value);
    descriptor.enumerable = true;
    return Object.defineProperty(object, key, descriptor);
  });
}
