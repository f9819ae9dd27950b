import { expect } from 'chai';
import { readInto, toArray } from '../../src/index.js';
import { boom, spy } from '../support/spy.js';

describe('toArray', () => {
  it('collects undefined like any other item', () => {
    expect(toArray([undefined, 1])).to.deep.equal([undefined, 1]);
    expect(toArray([undefined, 1], [7, 7, 7])).to.deep.equal([undefined, 1, 7]);
  });

  it('maps an empty source to an empty array', () => {
    expect(toArray([], String)).to.deep.equal([]);
  });

  it('returns out itself, and leaves its tail alone', () => {
    for (const out of [[9, 9, 9], Float64Array.of(9, 9, 9), { length: 3, 2: 9 }]) {
      expect(toArray([1, 2], out)).to.equal(out);
      expect(Array.from(out)).to.deep.equal([1, 2, 9]);
    }
  });

  it('never grows out, and closes a source that fills it, even exactly or at once', () => {
    for (const length of [0, 2, 5]) {
      const source = spy();
      expect(toArray(source, Array(length))).to.deep.equal([1, 2, 3, 4, 5].slice(0, length));
      expect([source.reads, source.closes]).to.deep.equal([length, 1]);
    }
  });

  it('maps with value, index and thisArg, with or without out', () => {
    function describeCall(...args) {
      return [this, ...args];
    }
    for (const before of [[], [undefined], [[0]]]) {
      expect(toArray(['a'], ...before, describeCall, 'this')).to.deep.equal([['this', 'a', 0]]);
    }
  });

  for (const helper of [toArray, readInto]) {
    it(`${helper.name} closes the source when out fails it`, () => {
      const outs = new Map([
        [Object.freeze([0]), TypeError],
        [new BigInt64Array(1), TypeError],
        [
          {
            get length() {
              throw boom;
            },
          },
          boom,
        ],
      ]);
      for (const [out, error] of outs) {
        const source = spy();
        expect(() => helper(source, out)).to.throw(error);
        expect(source.closes).to.equal(1);
      }
    });

    it(`${helper.name} refuses a length that is none`, () => {
      for (const length of [undefined, '1', 0.5, NaN, Infinity])
        expect(() => helper([], { length })).to.throw(TypeError, 'out');
    });
  }
});

describe('readInto', () => {
  it('pages through an iterator with one buffer, and never closes it', () => {
    const source = spy();
    const page = new Uint8Array(2);
    const pages = [1, 2, 3].map(() => [...page.subarray(0, readInto(source, page))]);
    expect(pages).to.deep.equal([[1, 2], [3, 4], [5]]);
    expect([source.reads, source.closes]).to.deep.equal([6, 0]);
  });
});
