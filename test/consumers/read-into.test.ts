import array2iterator from '@stdlib/array-to-iterator';
import { expect } from 'chai';
import * as asyncLib from '../../src/async/index.js';
import { compile } from '../../src/compile/index.js';
import * as ops from '../../src/compose/ops/index.js';
import { pipeline, readInto } from '../../src/index.js';
import { rejectionOf } from '../support/async-spy.js';

const forms = {
  function: (source) => readInto(source, [0, 0]),
  ops: ops.readInto([0, 0]),
  pipeline: pipeline(ops.readInto([0, 0])),
  compile: compile(ops.readInto([0, 0])),
};

/** As a selection of cheerio or jQuery, whose `next` gives the siblings. */
const selection = { length: 1, 0: 'a', next: () => selection, [Symbol.iterator]: [].values };

/** What a cursor's `next` may give. Some rows have a column with a result's name. */
const rows = [{ id: 1 }, { id: 1, value: 5 }, { id: 1, done: true }, [1], null, 7];
const advice = /^readInto: source.next\(\) must be an iterator result, got .*; pass its iterator instead$/;

describe('async readInto', () => {
  it('reads an array-like as an iterable', async () => {
    const out = [0, 0];
    expect([await asyncLib.readInto(selection, out), out]).to.deep.equal([1, ['a', 0]]);
  });

  it('opens an iterable whose next is no function', async () => {
    expect(await asyncLib.readInto(Object.assign(new Set([7]), { next: 'page 2' }), [0, 0])).to.equal(1);
  });

  it('refuses an iterable whose next gives rows, and writes nothing', async () => {
    for (const row of rows) {
      for (const key of [Symbol.asyncIterator, Symbol.iterator]) {
        const out = [0];
        const error = await rejectionOf(asyncLib.readInto({ next: async () => row, [key]() {} }, out));
        expect([error.name, out]).to.deep.equal(['TypeError', [0]]);
        expect(error.message).to.match(advice);
      }
    }
  });
});

describe('readInto', () => {
  for (const [form, read] of Object.entries(forms)) {
    it(`goes on through an iterator that would start afresh if asked for one (${form})`, () => {
      const iterator = array2iterator([1, 2, 3]);
      expect([read(iterator), read(iterator), read(iterator)]).to.deep.equal([2, 1, 0]);
    });

    it(`reads an array-like as an iterable (${form})`, () => {
      expect(read(selection)).to.equal(1);
    });

    it(`refuses an iterable whose next gives rows (${form})`, () => {
      for (const row of rows)
        expect(() => read({ next: () => row, [Symbol.iterator]() {} })).to.throw(TypeError, advice);
    });

    it(`takes results that lack done or value, or have more (${form})`, () => {
      const results = [{ value: 1 }, { value: 2, done: false, key: 'b' }, { done: true }];
      const source = { next: () => results.shift(), [Symbol.iterator]() {} };
      expect([read(source), read(source)]).to.deep.equal([2, 0]);
    });

    it(`takes any result from one that is its own iterator (${form})`, () => {
      const results = [
        { value: 1, index: 0 },
        { done: true, total: 1 },
      ];
      const source = { next: () => results.shift(), [Symbol.iterator]: () => source };
      expect(read(source)).to.equal(1);
    });

    it(`takes any last result from an iterator that starts afresh, also as a call's first (${form})`, () => {
      function counter(total, restart = () => counter(total)) {
        let n = 0;
        return {
          next: () => (n < total ? { value: n++ } : { done: true, total }),
          [Symbol.iterator]: restart,
        };
      }
      const sources = [counter(3), counter(0), counter(2, () => [0, 1].values())];
      expect(sources.map((source) => [read(source), read(source)])).to.deep.equal([
        [2, 1],
        [0, 0],
        [2, 0],
      ]);
    });

    it(`opens an iterable whose next is no function (${form})`, () => {
      expect(read(Object.assign([7], { next: 'page 2' }))).to.equal(1);
      expect(read(Object.assign(new Set([7]), { next: 'page 2' }))).to.equal(1);
    });
  }
});
