import { call, hasOwn, isObject } from './intrinsics.js';

export const nativeCall = isObject.call;

const nativeToString = isObject.toString;

/** A Proxy prints as a native function, but never as `next`. */
const mayBeProxy = (fn: object): boolean =>
  /^function (?!next\()\w*\(\) \{\s*\[nat/.test(call(nativeToString, fn));

/** Hermes and QuickJS ask a Proxy for its name to print it, and Node 8 refuses to. */
function canSpotProxies(): boolean {
  try {
    // A trap that is no function makes any read throw.
    return mayBeProxy(new Proxy(isObject, { get: 0 as never }));
  } catch {
    return false;
  }
}

const spotsProxies = /* @__PURE__ */ canSpotProxies();

/** Whether reading `fn.call` runs nobody's code. */
export const isOrdinaryFunction = (fn: object): boolean =>
  spotsProxies && !mayBeProxy(fn) && Object.getPrototypeOf(fn) === Function.prototype && !hasOwn(fn, 'call');
