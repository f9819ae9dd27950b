import { expect } from 'chai';
import { flatMap } from '../../src/index.js';
import { boom, closingError, explode, spy, thrownBy } from '../support/spy.js';

describe('flatMap', () => {
  it('flattens one level of arrays, iterables and bare iterators', () => {
    const inners = [[[1], undefined], [], new Set([2]), { next: spy([3]).next }, [4]];
    expect([...flatMap(inners, (inner) => inner)]).to.deep.equal([[1], undefined, 2, 3, 4]);
  });

  it('closes the source over a result that is a string, no object, or async', () => {
    const messages = { '"ab"': 'ab', null: null, 'an async iterable': (async function* () {})() };
    for (const [got, result] of Object.entries(messages)) {
      const source = spy();
      expect(() => flatMap(source, () => result).next()).to.throw(
        TypeError,
        RegExp(`^flatMap: the result of fn must .* got ${got}$`),
      );
      expect(source.closes).to.equal(1);
    }
  });

  it('closes the inner iterator first, and the source even if that throws', () => {
    const order = [];
    const inner = spy([1, 2], {
      onReturn() {
        order.push('inner');
        throw closingError;
      },
    });
    const helper = flatMap(spy([1], { onReturn: () => (order.push('outer'), explode()) }), () => inner);
    helper.next();
    expect(thrownBy(() => helper.return())).to.equal(closingError);
    expect(order).to.deep.equal(['inner', 'outer']);
  });

  it('closes the source, but not an inner iterator that threw or ended', () => {
    const source = spy([spy([]), spy([1], { throwAt: 0 })]);
    const inners = [];
    expect(() => flatMap(source, (inner) => (inners.push(inner), inner)).next()).to.throw(boom);
    expect([source, ...inners].map(({ closes }) => closes)).to.deep.equal([1, 0, 0]);
  });
});
