// Tests the engine's iterator methods, so that the polyfill can replace the faulty ones. Each probe looks for one bug
// that an engine has shipped. The probes use no built-in iterator.
import {
  apply,
  hasOwn,
  isFunction,
  isObject,
  iteratorKey,
  type UnknownFunction,
} from '../src/engine/intrinsics.js';
import type { Helper } from '../src/protocol/types.js';

/** Makes an iterable iterator that yields `value` twice, and has `close` as its `return`. */
function yieldTwice(value: unknown, close?: (() => unknown) | null): object {
  let count = 0;
  const source = {
    next: () => ({ value, done: count++ > 1 }),
    return: close,
    [iteratorKey]: (): object => source,
  };
  return source;
}

/** Returns a valid argument for the method `name`: `callback`, or 1 if the method takes no callback. */
const argumentFor = (name: string, callback: unknown): unknown =>
  ['take', 'drop', 'chunks', 'windows', 'includes'].indexOf(name) >= 0 ? 1 : callback;

function thrownBy(action: () => unknown): unknown {
  try {
    action();
  } catch (error) {
    return error;
  }
  return undefined;
}

/**
 * Whether a bad argument makes `method` close its source.
 * False on Node 22, Chrome < 135, Firefox < 141 and Safari < 26.
 */
function closesOnBadArgument(method: UnknownFunction, name: string): boolean {
  const closingError = {};
  let isClosed = false;
  const source = {
    next: () => ({ done: true }),
    return(): never {
      isClosed = true;
      throw closingError;
    },
  };
  const error = thrownBy(() => apply(method, source, [name === 'join' ? Object.create(null) : -1, -1]));
  return isClosed && error !== closingError;
}

/** Whether `method` throws if the source's `next` is not a function. False on Node 22 and Chrome < 126. */
function refusesUncallableNext(method: UnknownFunction, name: string): boolean {
  return !!thrownBy(() => {
    const result = apply(method, { next: null }, [argumentFor(name, yieldTwice)]);
    if (isObject(result) && isFunction(result.next)) result.next();
  });
}

/**
 * Whether a method can close a source that has no `return`, without throwing. False on QuickJS, and for `from` and
 * `flatMap` on Safari < 26.2.
 * `run` calls the method on such a source, which it gets from `create`. A method such as `find` stops early, and so
 * closes the source by itself. If the method returns an iterator, the probe closes that iterator: in one run before the
 * first read, and in another after it.
 */
const closesWithoutReturn = (run: (create: () => object) => unknown): boolean =>
  [undefined, null].every((missing) =>
    [false, true].every(
      (isRead) =>
        !thrownBy(() => {
          const result = run(() => yieldTwice(1, missing));
          if (!isObject(result) || !isFunction(result.return)) return;
          if (isRead) (result as unknown as Helper<unknown>).next();
          result.return();
        }),
    ),
  );

/** Probes that each apply to just one method, keyed by its name. A probe throws if the method has the bug. */
const methodProbes: Record<string, (method: UnknownFunction) => unknown> = {
  reduce(method) {
    let isClosed = false;
    const empty = { next: () => ({ done: true }), return: () => (isClosed = true) };
    // Safari < 26 treats an initial value of undefined as missing.
    apply(method, empty, [yieldTwice, undefined]);
    // With no initial value, QuickJS closes the source that has just ended.
    thrownBy(() => apply(method, empty, [yieldTwice]));
    if (isClosed) throw empty;
  },
  // Node 26 and Deno close a source whose `next` failed.
  concat(method) {
    let isClosed = false;
    const source = { next: () => 0, return: () => (isClosed = true) };
    thrownBy(() => (method({ [iteratorKey]: () => source }) as Helper<unknown>).next());
    if (isClosed) throw source;
  },
};

const passesMethodProbe = (method: unknown, name: string): method is UnknownFunction =>
  isFunction(method) && !thrownBy(() => hasOwn(methodProbes, name) && methodProbes[name](method));

export function isSoundStatic(method: unknown, name: string): boolean {
  return (
    passesMethodProbe(method, name) &&
    closesWithoutReturn((create) =>
      method(name === 'zip' ? yieldTwice(create()) : name === 'zipKeyed' ? { key: create() } : create()),
    )
  );
}

export function isSoundMethod(method: unknown, name: string): boolean {
  return (
    passesMethodProbe(method, name) &&
    refusesUncallableNext(method, name) &&
    (name === 'toArray' ||
      (closesOnBadArgument(method, name) &&
        closesWithoutReturn((create) =>
          // The callback must make a method such as `find` stop early. `every` stops on a falsy result, so its callback
          // is `isObject`, which is false for the item 1. The other methods get `create`, whose result is truthy.
          apply(method, create(), [argumentFor(name, name === 'every' ? isObject : create)]),
        )))
  );
}
