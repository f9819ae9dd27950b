import { call, isFunction, methodDescriptor, symbols } from '../src/engine/intrinsics.js';
import { globalObject } from './global-object.js';
import { createIteratorConstructor, dispose, overridable } from './iterator-constructor.js';
import { isSoundMethod, isSoundStatic } from './probes.js';
import { findSharedPrototype, shareWithBuiltIns } from './shared-prototype.js';
import { standardMethods, standardStatics } from './standard-methods.js';

export type Report = {
  /** What this call defined. */
  installed: string[];
  /** What it should have defined, but could not. */
  skipped: string[];
};

type Methods = Readonly<Record<string, unknown>>;

/** Installs what the engine lacks of the standard, and `extensions` whatever it has. */
export function installWith(extensions: Methods): Report {
  const report: Report = { installed: [], skipped: [] };
  function define(name: string, target: object, key: PropertyKey, descriptor: PropertyDescriptor): void {
    try {
      descriptor.enumerable = false;
      Object.defineProperty(target, key, descriptor);
      report.installed.push(name);
    } catch {
      report.skipped.push(name);
    }
  }
  function defineMethods(
    target: object,
    methods: Methods,
    shouldKeep: (existing: unknown, name: string) => boolean,
  ): void {
    Object.keys(methods).forEach((name) => {
      if (!shouldKeep((target as Methods)[name], name))
        define(name, target, name, methodDescriptor(methods[name]));
    });
  }

  const prototype = findSharedPrototype();
  const existing = globalObject.Iterator;
  // Old Firefox and Rhino have an unrelated global of this name.
  const isStandard = isFunction(existing) && existing.prototype === prototype;
  const constructor = isStandard ? existing : createIteratorConstructor(prototype);
  if (!isStandard) define('Iterator', globalObject, 'Iterator', methodDescriptor(constructor));

  function defineAccessor(name: string, key: PropertyKey, value: unknown): void {
    const getter = Object.getOwnPropertyDescriptor(prototype, key)?.get;
    if (!getter || call(getter, prototype) !== value)
      define(name, prototype, key, overridable(prototype, key, value));
  }
  defineAccessor('constructor', 'constructor', constructor);
  if (symbols.toStringTag) defineAccessor('Symbol.toStringTag', symbols.toStringTag, 'Iterator');
  // Read now, since another polyfill may have added it after this module loaded.
  const disposeKey = (symbols as { dispose?: symbol }).dispose;
  if (disposeKey && !(disposeKey in prototype))
    define('Symbol.dispose', prototype, disposeKey, methodDescriptor(dispose));

  defineMethods(constructor, standardStatics, isSoundStatic);
  defineMethods(
    prototype,
    standardMethods,
    (method, name) => name in extensions || isSoundMethod(method, name),
  );
  defineMethods(prototype, extensions, () => false);
  shareWithBuiltIns(prototype, Object.keys(standardMethods).concat(Object.keys(extensions)));
  return report;
}
