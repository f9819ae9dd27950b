import { expect } from 'chai';
import { dropWhile, filter, map, mapNumeric, takeWhile, tap } from '../../src/index.js';
import { boom, spy } from '../support/spy.js';

describe('adapters with a callback', () => {
  for (const helper of [map, filter, tap, takeWhile, dropWhile]) {
    it(`${helper.name} passes the value and its index`, () => {
      const calls = [];
      Array.from(helper(['a', undefined], (...args) => calls.push(args)));
      expect(calls).to.deep.equal([
        ['a', 0],
        [undefined, 1],
      ]);
    });
  }

  it('map yields undefined like any other result', () => {
    expect([...map([1, 2], () => undefined)]).to.deep.equal([undefined, undefined]);
  });

  it('dropWhile stops asking after the first no', () => {
    const asked = [];
    expect([...dropWhile([1, 0, 1], (n) => (asked.push(n), n))]).to.deep.equal([0, 1]);
    expect(asked).to.deep.equal([1, 0]);
  });

  it('mapNumeric passes numbers alone, as the one argument', () => {
    expect([...mapNumeric([1, NaN, '1', 1n, Object(1)], (...args) => args)]).to.deep.equal([
      [1],
      [NaN],
      NaN,
      NaN,
      NaN,
    ]);
    expect([...mapNumeric(['x'], Math.abs, { invalid: null })]).to.deep.equal([null]);
  });

  it('mapNumeric closes the source when reading its options throws', () => {
    const source = spy();
    expect(() =>
      mapNumeric(source, Math.abs, {
        get invalid() {
          throw boom;
        },
      }),
    ).to.throw(boom);
    expect(source.log).to.deep.equal(['return']);
  });
});
