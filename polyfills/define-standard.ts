import { call, findSymbol, hasOwn, hasSymbol, isFunction, dataDescriptor } from '../src/engine/intrinsics.js';
import { isNative } from '../src/engine/native-iteration.js';
import { globalObject } from './global-object.js';
import { createIteratorConstructor, dispose, overridableAccessor } from './iterator-constructor.js';
import { isSoundMethod, isSoundStatic } from './probes.js';
import { define, defineMethods, type Methods, type Report } from './define.js';
import { findSharedPrototype, shareWithBuiltIns } from './shared-prototype.js';
import { standardMethods, standardStatics } from './standard-methods.js';

/** Returns the `Iterator` constructor for `prototype`, and makes it a global if it is not already. */
function defineConstructor(report: Report, prototype: object): object {
  const existing = globalObject ? globalObject.Iterator : prototype.constructor;
  // Old Firefox and Rhino have an unrelated global of this name.
  const isStandard = isFunction(existing) && existing.prototype === prototype;
  const constructor = isStandard ? existing : createIteratorConstructor(prototype);
  if (!globalObject) {
    // Without the global object, `Iterator` cannot be made a global. Report it as skipped, unless the constructor is
    // the engine's own, which is a global already.
    if (!isStandard || !isNative(constructor, 'Iterator')) report.skipped.push('Iterator');
  } else if (!isStandard) define(report, 'Iterator', globalObject, 'Iterator', dataDescriptor(constructor));
  return constructor;
}

/** Installs each standard feature that the engine lacks or gets wrong. `extensions` are always installed. */
export function installWith(extensions: Methods): Report {
  const report: Report = { installed: [], skipped: [] };
  const prototype = findSharedPrototype();
  const constructor = defineConstructor(report, prototype);

  function defineAccessor(name: string, key: PropertyKey, value: unknown): void {
    const descriptor = Object.getOwnPropertyDescriptor(prototype, key);
    const getter = descriptor && hasOwn(descriptor, 'get') && descriptor.get;
    if (!getter || call(getter, prototype) !== value)
      define(report, name, prototype, key, overridableAccessor(prototype, key, value));
  }
  defineAccessor('constructor', 'constructor', constructor);
  const tagKey = findSymbol('toStringTag');
  if (tagKey) defineAccessor('Symbol.toStringTag', tagKey, 'Iterator');
  // The symbol is looked up now, since another polyfill may have added it after this module loaded.
  const disposeKey = findSymbol('dispose');
  if (disposeKey && !hasSymbol(prototype, disposeKey))
    define(report, 'Symbol.dispose', prototype, disposeKey, dataDescriptor(dispose));

  function installUnlessKept(
    target: object,
    methods: Methods,
    shouldKeep: (existing: unknown, name: string) => boolean,
  ): void {
    const isFaulty = (name: string): boolean =>
      !shouldKeep(hasOwn(target, name) && (target as Methods)[name], name);
    defineMethods(report, target, methods, Object.keys(methods).filter(isFaulty));
  }
  installUnlessKept(constructor, standardStatics, isSoundStatic);
  installUnlessKept(
    prototype,
    standardMethods,
    (method, name) => hasOwn(extensions, name) || isSoundMethod(method, name),
  );
  defineMethods(report, prototype, extensions, Object.keys(extensions));
  shareWithBuiltIns(prototype, Object.keys(standardMethods).concat(Object.keys(extensions)));
  return report;
}
