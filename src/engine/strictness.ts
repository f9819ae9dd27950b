import { hasReflect } from './intrinsics.js';

/** Whether the user's bundler has kept our directives. Some drop them and then emit sloppy code. */
export const isStrict = /* @__PURE__ */ (function (this: unknown): boolean {
  'use strict';
  return !this;
})();

/** `target[key] = value` for sloppy code, where that would fail without a word. */
export function writeOrThrow(target: object, key: PropertyKey, value: unknown): void {
  if (!hasReflect) (target as Record<PropertyKey, unknown>)[key] = value;
  else if (!Reflect.set(target, key, value)) throw new TypeError('Cannot assign to ' + String(key));
}
