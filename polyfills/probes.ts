// Each probe looks for one fault that an engine has shipped. They use no built-in iterator.
import {
  apply,
  hasOwn,
  isFunction,
  isObject,
  iteratorKey,
  type UnknownFunction,
} from '../src/engine/intrinsics.js';
import type { Helper } from '../src/protocol/types.js';

/** An iterable iterator that gives `value` twice. */
function twice(value: unknown, close?: (() => unknown) | null): object {
  let count = 0;
  const source = {
    next: () => ({ value, done: count++ > 1 }),
    return: close,
    [iteratorKey]: (): object => source,
  };
  return source;
}

/** A callback, or for a method that takes none, 1. */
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

/** Node 22, Chrome < 135, Firefox < 141, Safari < 26. */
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

/** Node 22, Chrome < 126. */
function refusesUncallableNext(method: UnknownFunction, name: string): boolean {
  return !!thrownBy(() => {
    const result = apply(method, { next: null }, [argumentFor(name, twice)]);
    if (isObject(result) && isFunction(result.next)) result.next();
  });
}

/**
 * QuickJS, and `from` and `flatMap` in Safari < 26.2. `run` calls the method on what `create` gives, which has
 * no `return`. A consumer then stops early by itself, and a helper is closed before or after its first read.
 */
const closesWithoutReturn = (run: (create: () => object) => unknown): boolean =>
  [undefined, null].every((missing) =>
    [false, true].every(
      (isRead) =>
        !thrownBy(() => {
          const result = run(() => twice(1, missing));
          if (!isObject(result) || !isFunction(result.return)) return;
          if (isRead) (result as unknown as Helper<unknown>).next();
          result.return();
        }),
    ),
  );

/** These throw where the fault is. */
const trials: Record<string, (method: UnknownFunction) => unknown> = {
  reduce(method) {
    let isClosed = false;
    const empty = { next: () => ({ done: true }), return: () => (isClosed = true) };
    // Safari < 26 takes an initial value of undefined for none.
    apply(method, empty, [twice, undefined]);
    // With none, QuickJS closes the source that has just ended.
    thrownBy(() => apply(method, empty, [twice]));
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

const passesTrial = (method: unknown, name: string): method is UnknownFunction =>
  isFunction(method) && !thrownBy(() => hasOwn(trials, name) && trials[name](method));

export function isSoundStatic(method: unknown, name: string): boolean {
  return (
    passesTrial(method, name) &&
    closesWithoutReturn((create) =>
      method(name === 'zip' ? twice(create()) : name === 'zipKeyed' ? { key: create() } : create()),
    )
  );
}

export function isSoundMethod(method: unknown, name: string): boolean {
  return (
    passesTrial(method, name) &&
    refusesUncallableNext(method, name) &&
    (name === 'toArray' ||
      (closesOnBadArgument(method, name) &&
        closesWithoutReturn((create) =>
          // `every` stops at a falsy result, and the others at a truthy one.
          apply(method, create(), [argumentFor(name, name === 'every' ? isObject : create)]),
        )))
  );
}
