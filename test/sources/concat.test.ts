import { expect } from 'chai';
import { concat } from '../../src/index.js';
import { spy } from '../support/spy.js';

describe('concat', () => {
  it('opens each iterable when it is reached, and closes only the current one', () => {
    const sources = [spy([1]), spy([2, 3]), spy([4])];
    const helper = concat(...sources);
    expect([helper.next().value, helper.next().value]).to.deep.equal([1, 2]);
    helper.return();
    expect(sources.map(({ log }) => log.join())).to.deep.equal([
      'get next,next,next',
      'get next,next,return',
      '',
    ]);
  });

  it('names an iterator method that is none', () => {
    expect(() => concat({ [Symbol.iterator]: 1 })).to.throw(
      TypeError,
      'concat: argument 1[Symbol.iterator] must be a function, got 1',
    );
  });

  it('refuses strings and bare iterators at the call', () => {
    expect(() => concat([], 'ab')).to.throw(
      TypeError,
      'concat: argument 2 must be an iterable object, got "ab"',
    );
    expect(() => concat({ next() {} })).to.throw(TypeError, 'argument 1');
  });
});
