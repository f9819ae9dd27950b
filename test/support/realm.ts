import vm from 'node:vm';
import { loadInto } from './realm-loader.js';
import { removeNativeHelpers } from './remove-native-helpers.js';

/** A fresh realm without iterator helpers. `run` takes code or a self-contained function, and copies its result out. */
export function createRealm(options = {}) {
  const warnings = [];
  const context = vm.createContext({ console: { warn: (message) => warnings.push(message) } }, options);
  // tsx wraps functions in __name to keep their names.
  vm.runInContext('var __name = (fn) => fn;', context);
  const realm = {
    warnings,
    run(code, ...args) {
      const text = typeof code === 'function' ? `(${code})(${args.map((arg) => JSON.stringify(arg))})` : code;
      const result = vm.runInContext(text, context);
      return typeof result === 'function' ? undefined : structuredClone(result);
    },
    /** Each load is a separate copy. Its exports become the global `entry`. */
    load(path, loadOptions) {
      context.entry = loadInto(context, path, loadOptions);
      return realm;
    },
  };
  realm.run(removeNativeHelpers);
  return realm;
}

export function loadInRealm(path, before = '', { isSloppy, ...options } = {}) {
  const realm = createRealm(options);
  realm.run(before);
  return realm.load(path, { isSloppy });
}

/** Defines `builtIns` in a realm: every object that can be reached from its globals and iterators. */
export function defineBuiltIns() {
  const { console: _host, ...globals } = Object.getOwnPropertyDescriptors(globalThis);
  const roots = [
    [].keys(),
    ''[Symbol.iterator](),
    new Map().keys(),
    new Set().keys(),
    (function* () {})(),
  ].map(Object.getPrototypeOf);
  const found = new Set([...roots, ...Object.values(globals).map(({ value }) => value)]);
  for (const object of found) {
    if (Object(object) !== object || object === globalThis) continue;
    found.add(Object.getPrototypeOf(object));
    for (const key of Reflect.ownKeys(object)) {
      const { value, get, set } = Object.getOwnPropertyDescriptor(object, key);
      found.add(value).add(get).add(set);
    }
  }
  globalThis.builtIns = [...found].filter((object) => Object(object) === object && object !== globalThis);
}

export const freezeBuiltIns = `(${defineBuiltIns})(); builtIns.forEach(Object.freeze);`;
