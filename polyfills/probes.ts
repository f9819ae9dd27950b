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

const endless = (): Iterator<unknown> => ({ next: () => ({ value: 1, done: false }) });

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
  const argument = ['take', 'drop', 'chunks', 'windows'].indexOf(name) >= 0 ? 1 : endless;
  return !!thrownBy(() => {
    const result = apply(method, { next: null }, [argument]);
    if (isObject(result) && isFunction(result.next)) result.next();
  });
}

/** These throw where the fault is. */
const trials: Record<string, (method: UnknownFunction) => unknown> = {
  // Safari < 26 takes an initial value of undefined for none.
  reduce: (method) => apply(method, { next: () => ({ done: true }) }, [endless, undefined]),
  // Safari < 26 cannot close a wrapper whose iterator has a null `return`.
  from: (method) => (method({ return: null }) as Helper<unknown>).return(),
  // Node 26 and Deno close a source whose `next` failed.
  concat(method) {
    let isClosed = false;
    const source = { next: () => 0, return: () => (isClosed = true) };
    thrownBy(() => (method({ [iteratorKey]: () => source }) as Helper<unknown>).next());
    if (isClosed) throw source;
  },
  // Safari < 26.2 cannot leave early when `return` is absent or null.
  flatMap: (method) =>
    [endless, () => ({ next: endless().next, return: null })].forEach((create) => {
      const helper = apply(method, create(), [create]) as Helper<unknown>;
      helper.next();
      helper.return();
    }),
};

export function isSoundStatic(method: unknown, name: string): method is UnknownFunction {
  return isFunction(method) && !thrownBy(() => hasOwn(trials, name) && trials[name](method));
}

export function isSoundMethod(method: unknown, name: string): boolean {
  return (
    isSoundStatic(method, name) &&
    refusesUncallableNext(method, name) &&
    (name === 'toArray' || closesOnBadArgument(method, name))
  );
}
