import { hasReflect } from './intrinsics.js';

/** The `this` of a plain call: undefined in strict code, and the global object in sloppy code. */
export const defaultThis = /* @__PURE__ */ (function (this: unknown): unknown {
  'use strict';
  return this;
})();

/** Whether the user's bundler has kept our 'use strict' directives. Some bundlers drop them and emit sloppy code. */
export const isStrict = !defaultThis;

/**
 * Does `target[key] = value`, and throws if that fails. A plain assignment fails silently in sloppy code, so it is used
 * only where the engine lacks `Reflect`.
 */
export function writeOrThrow(target: object, key: PropertyKey, value: unknown): void {
  if (!hasReflect) (target as Record<PropertyKey, unknown>)[key] = value;
  else if (!Reflect.set(target, key, value)) throw new TypeError('Cannot assign to ' + String(key));
}
