// What users hold.
import { hide, reveal } from '../../engine/hidden-state.js';
import { methodDescriptor, symbols } from '../../engine/intrinsics.js';
import { createIteratorPrototype } from '../../engine/iterator-prototype.js';
import { mismatch } from '../../protocol/errors.js';
import { ignore, type Reader } from './cursor.js';
import type { AsyncState } from './state.js';
import type { AsyncHelper } from './types.js';

/* c8 ignore next -- as in intrinsics.ts */
export const asyncIteratorKey = (symbols.asyncIterator || '@@asyncIterator') as symbol;

const ASYNC_STATE_KEY = '[[AsyncHelper]]';

/** The state of `value`, if it is one of our async helpers. */
export const findAsyncState = <T>(value: unknown): AsyncState<unknown, T> | false =>
  value != null && reveal(value, (value as Record<string, unknown>)[ASYNC_STATE_KEY]);

function requireState(receiver: unknown, method: string): AsyncState<unknown> {
  const state = findAsyncState(receiver);
  if (!state) throw mismatch(method, 'this', 'an async iterator helper', receiver);
  return state;
}

/** Settles the promise of one call to `next`. */
class NextCall implements Reader<unknown> {
  constructor(
    private readonly resolve: (result: IteratorResult<unknown>) => void,
    readonly fail: (error: unknown) => void,
  ) {}

  item(value: unknown): void {
    this.resolve({ value, done: false });
  }

  end(): void {
    this.resolve({ value: undefined, done: true });
  }
}

export const asyncMethods = {
  next(): Promise<IteratorResult<unknown>> {
    'use strict';
    return new Promise((resolve, reject) => requireState(this, 'next').read(new NextCall(resolve, reject)));
  },
  return(): Promise<IteratorResult<unknown>> {
    'use strict';
    return new Promise((resolve) => resolve(requireState(this, 'return').close())).then(() => ({
      value: undefined,
      done: true,
    }));
  },
};

function createPrototype(): object {
  'use strict';
  const prototype = createIteratorPrototype(
    asyncMethods.next,
    asyncMethods.return,
    'Async Iterator Helper',
    Object.prototype,
  );
  function define(key: symbol | undefined, method: (this: AsyncHelper<unknown>) => unknown): void {
    if (key) Object.defineProperty(prototype, key, methodDescriptor(method));
  }
  define(asyncIteratorKey, function () {
    return this;
  });
  define((symbols as { asyncDispose?: symbol }).asyncDispose, function () {
    return this.return().then(ignore);
  });
  return prototype;
}

export const asyncHelperPrototype = /* @__PURE__ */ createPrototype();

export function createAsyncHelper<T>(
  state: AsyncState<any, T>,
  prototype = asyncHelperPrototype,
): AsyncHelper<T> {
  return hide(Object.create(prototype), ASYNC_STATE_KEY, state);
}
