import { expect } from 'chai';
import { from } from '../../src/index.js';
import { endless, sharedIteratorPrototype, spy } from '../support/spy.js';

describe('from', () => {
  it('returns an iterator that already inherits from Iterator.prototype', () => {
    const generator = endless();
    expect(from(generator)).to.equal(generator);
  });

  it('wraps any other, and passes its results straight through', () => {
    const wrapper = Object.freeze(from(spy([1])));
    expect(sharedIteratorPrototype.isPrototypeOf(wrapper)).to.equal(true);
    expect([wrapper.next(), wrapper.next(), wrapper.return()].map(({ value }) => value)).to.deep.equal([
      1,
      'final',
      'from return',
    ]);
  });

  it('can close an iterator that has no return', () => {
    for (const source of [{}, { return: null }])
      expect(from(source).return()).to.deep.equal({ value: undefined, done: true });
  });

  it('refuses a foreign receiver without touching it', () => {
    const touched = [];
    const foreign = new Proxy({}, new Proxy({}, { get: (_, trap) => void touched.push(trap) }));
    for (const method of ['next', 'return']) {
      expect(() => from({})[method].call(foreign)).to.throw(
        TypeError,
        `${method}: this must be a result of from`,
      );
    }
    expect(touched).to.deep.equal([]);
  });
});
