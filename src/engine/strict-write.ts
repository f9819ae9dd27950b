import { hasReflect } from './intrinsics.js';

type Writer = (target: object, key: PropertyKey, value: unknown) => void;

function chooseWriter(): Writer {
  'use strict';
  const assign: Writer = (target, key, value) => {
    (target as Record<PropertyKey, unknown>)[key] = value;
  };
  try {
    assign(Object.freeze({}), 0, 0);
  } catch {
    return assign;
  }
  // A bundler has dropped the directive.
  return (target, key, value) => {
    if (!hasReflect) assign(target, key, value);
    else if (!Reflect.set(target, key, value)) throw new TypeError('Cannot assign to ' + String(key));
  };
}

/** `target[key] = value`, which throws if it fails, whether or not the user's bundle is strict. */
export const strictWrite = /* @__PURE__ */ chooseWriter();
