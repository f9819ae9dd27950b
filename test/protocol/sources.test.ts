import { runInNewContext } from 'node:vm';
import { expect } from 'chai';
import { chain, map, take, toArray } from '../../src/index.js';
import { spy } from '../support/spy.js';

const identity = (value) => value;

describe('a source', () => {
  it('is an iterable first, else an object with next, or a string', () => {
    expect(toArray({ [Symbol.iterator]: () => spy([1]), next: spy([2]).next })).to.deep.equal([1]);
    expect(toArray({ [Symbol.iterator]: null, next: spy([2]).next })).to.deep.equal([2]);
    expect(toArray(Object.assign(() => {}, { next: spy([3]).next }))).to.deep.equal([3]);
    expect(toArray('a😀')).to.deep.equal(['a', '😀']);
  });

  it('may come from another realm', () => {
    for (const code of [
      '[1]',
      'new Set([1])',
      'new Map([[0, 1]]).values()',
      '(function* () { yield 1; })()',
    ]) {
      expect(toArray(runInNewContext(code))).to.deep.equal([1]);
    }
  });

  it('may be async too, if it is also sync', () => {
    expect(toArray(Object.assign([1], { [Symbol.asyncIterator]() {} }))).to.deep.equal([1]);
  });

  it('may give functions as results, and any truthy done', () => {
    const results = [Object.assign(() => {}, { value: 1, done: 0 }), { done: 'yes' }];
    expect(toArray({ next: () => results.shift() })).to.deep.equal([1]);
  });

  it('may give functions as items, which are not taken for its end', () => {
    const items = [identity, () => {}];
    expect(toArray(take(items, 9))).to.deep.equal(items);
  });

  it('has next and return called with itself and no arguments', () => {
    const calls = [];
    function record(...args) {
      calls.push([this === source, args]);
      return {};
    }
    const source = { next: record, return: record };
    const helper = map(source, identity);
    helper.next('ignored');
    helper.return('ignored');
    expect(calls).to.deep.equal([
      [true, []],
      [true, []],
    ]);
  });

  const broken = {
    'source must be an iterable or an iterator, got 42': 42,
    'source must be an iterable or an iterator, got undefined': undefined,
    'source must be sync, got an async iterable': { [Symbol.asyncIterator]() {} },
    'source[Symbol.iterator] must be a function, got 0': { [Symbol.iterator]: 0 },
    'source[Symbol.iterator]() must be an object, got null': { [Symbol.iterator]: () => null },
    'source.next must be a function, got undefined': {},
    'source.next() must be an object, got 1': { next: () => 1 },
    'source.return must be a function, got true': { next: () => ({}), return: true },
    'source.return() must be an object, got undefined': { next: () => ({}), return() {} },
  };
  for (const [message, source] of Object.entries(broken)) {
    it(`gets a clear error: ${message}`, () => {
      expect(() => [...take(source, 1)]).to.throw(TypeError, `take: ${message}`);
    });
  }

  it('with no next is refused only when it is read, as in the standard', () => {
    expect(map({}, identity).return().done).to.equal(true);
  });
});

describe('a helper object', () => {
  it("has the standard's shape", () => {
    const prototype = Object.getPrototypeOf(map([], identity));
    const method = (value) => ({ value, writable: true, enumerable: false, configurable: true });
    expect(Object.getOwnPropertyDescriptors(prototype)).to.deep.equal({
      next: method(prototype.next),
      return: method(prototype.return),
      [Symbol.toStringTag]: { ...method('Iterator Helper'), writable: false },
    });
  });

  it('refuses any receiver but a helper itself', () => {
    const helper = map([1], identity);
    for (const receiver of [undefined, 1, {}, Object.create(helper), new Proxy(helper, {})]) {
      for (const method of ['next', 'return']) {
        expect(() => helper[method].call(receiver)).to.throw(
          TypeError,
          `${method}: this must be an iterator helper, got`,
        );
      }
    }
  });

  it('counts as finished while it closes, if it never started', () => {
    let seen;
    const helper = map(spy([1], { onReturn: () => (seen = [helper.next(), helper.return()]) }), identity);
    helper.return();
    expect(seen.map(({ done }) => done)).to.deep.equal([true, true]);
  });

  it('works, and closes, through 1,000 stages', () => {
    const source = spy();
    let helper = chain(source);
    for (let i = 0; i < 250; i++)
      helper = helper
        .map((n) => n + 1)
        .filter(Boolean)
        .slice()
        .flatMap((n) => [n]);
    expect(helper.toArray([0, 0])).to.deep.equal([251, 252]);
    expect(source.closes).to.equal(1);
  });
});
