import { expect } from 'chai';
import { zip, zipKeyed } from '../../src/index.js';
import { boom, explode, spy } from '../support/spy.js';

const closesOf = (sources) => sources.map(({ closes }) => closes);

describe('zip', () => {
  it('stops at the shortest, and closes the others last first', () => {
    const order = [];
    const sources = [[1, 2], [3], [4, 5]].map((items, i) => spy(items, { onReturn: () => order.push(i) }));
    expect([...zip(sources)]).to.deep.equal([[1, 3, 4]]);
    expect(order).to.deep.equal([2, 0]);
    expect([...zip([])]).to.deep.equal([]);
  });

  it('pads to the longest, reading only the padding it needs', () => {
    const padding = spy(['a', 'b', 'c']);
    expect([...zip([[1], [2, 3]], { mode: 'longest', padding })]).to.deep.equal([
      [1, 2],
      ['a', 3],
    ]);
    expect([padding.reads, padding.closes]).to.deep.equal([2, 1]);
    expect([...zip([[1], []], { mode: 'longest', padding: ['a'] })]).to.deep.equal([[1, undefined]]);
  });

  it('in strict mode throws unless all end together, and closes those that have not', () => {
    expect([...zip([[1], [2]], { mode: 'strict' })]).to.deep.equal([[1, 2]]);
    for (const lengths of [
      [0, 0, 1],
      [1, 0, 1],
    ]) {
      const sources = lengths.map((length) => spy(Array(length)));
      expect(() => zip(sources, { mode: 'strict' }).next()).to.throw(TypeError, 'one length');
      expect(closesOf(sources)).to.deep.equal(lengths);
    }
  });

  it('closes the others when one throws', () => {
    const sources = [spy(), spy([], { throwAt: 0 }), spy()];
    expect(() => zip(sources).next()).to.throw(boom);
    expect(closesOf(sources)).to.deep.equal([1, 0, 1]);
  });

  it('closes what it has opened when setting up fails', () => {
    const opened = [spy(), spy(), spy()];
    const lists = [spy([opened[0], 'ab']), spy([opened[1]], { throwAt: 1 })];
    expect(() => zip(lists[0])).to.throw(
      TypeError,
      'zip: sources[1] must be an iterable object or an iterator, got "ab"',
    );
    expect(() => zip(lists[1])).to.throw(boom);
    expect(() => zip([opened[2]], { mode: 'longest', padding: {} })).to.throw(TypeError, 'options.padding');
    expect(closesOf([...opened, ...lists])).to.deep.equal([1, 1, 1, 1, 0]);
  });

  it('names a bad argument', () => {
    expect(() => zip('ab')).to.throw(TypeError, 'zip: sources must be an object, got "ab"');
    expect(() => zip([], null)).to.throw(TypeError, 'zip: options must');
    expect(() => zip([], { mode: 'long' })).to.throw(TypeError, 'zip: options.mode must');
    expect(() => zipKeyed({}, { mode: 'longest', padding: 0 })).to.throw(
      TypeError,
      'zipKeyed: options.padding must',
    );
  });
});

describe('zipKeyed', () => {
  it('takes own enumerable keys that are not undefined, and gives rows with no prototype', () => {
    const symbol = Symbol('s');
    const sources = Object.create({ inherited: [0] }, { hidden: { value: [0] } });
    const [row] = zipKeyed(Object.assign(sources, { a: [1], b: undefined, [symbol]: [] }), {
      mode: 'longest',
      padding: { [symbol]: 2 },
    });
    expect([Object.getPrototypeOf(row), Reflect.ownKeys(row), row.a, row[symbol]]).to.deep.equal([
      null,
      ['a', symbol],
      1,
      2,
    ]);
  });

  it('closes what it has opened when setting up fails', () => {
    const first = spy();
    expect(() =>
      zipKeyed({
        first,
        get second() {
          return explode();
        },
      }),
    ).to.throw(boom);
    expect(first.closes).to.equal(1);
  });
});
