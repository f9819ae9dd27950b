import { setImmediate } from 'node:timers/promises';
import { expect } from 'chai';
import { spy } from './spy.js';

/** Lets every pending promise job run. */
export const settle = () => setImmediate();

/** `spy` as an async iterator. It logs 'closed' a turn after `return` is called, when that settles. */
export function asyncSpy(items = undefined, options = {}) {
  const sync = spy(items, options);
  return Object.create(sync, {
    [Symbol.iterator]: { value: undefined },
    [Symbol.asyncIterator]: {
      value() {
        return this;
      },
    },
    next: {
      get() {
        const { next } = sync;
        return async () => next();
      },
    },
    return: {
      value: () => (async () => sync.return())().finally(() => settle().then(() => sync.log.push('closed'))),
    },
  });
}

/** A source whose reads wait until the test answers them. */
export function manualSource() {
  const source = {
    pending: [],
    reads: 0,
    closes: 0,
    next: () => (source.reads++, new Promise((resolve, reject) => source.pending.push({ resolve, reject }))),
    return: async () => (source.closes++, {}),
    give: (value) => (source.pending.shift().resolve({ value, done: false }), settle()),
    end: () => (source.pending.shift().resolve({ done: true }), settle()),
    fail: (error) => (source.pending.shift().reject(error), settle()),
    [Symbol.asyncIterator]: () => source,
  };
  return source;
}

export async function drain(iterable) {
  const items = [];
  for await (const item of iterable) items.push(item);
  return items;
}

export const rejectionOf = (promise) =>
  promise.then(
    () => expect.fail('expected a rejection'),
    (error) => error,
  );

/** What `promise` has come to after a turn: its value, its error, or 'pending'. */
export const stateOf = (promise) =>
  Promise.race([promise.catch((error) => error), settle().then(() => 'pending')]);

/** Makes each test of the enclosing suite fail on an unhandled rejection, also one just after it. */
export function forbidUnhandledRejections() {
  const reasons = [];
  const note = (reason) => reasons.push(reason);
  before(() => process.on('unhandledRejection', note));
  after(() => process.off('unhandledRejection', note));
  afterEach(async () => {
    await settle();
    await settle();
    expect(reasons.splice(0)).to.deep.equal([]);
  });
}
