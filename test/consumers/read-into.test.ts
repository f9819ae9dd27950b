import array2iterator from '@stdlib/array-to-iterator';
import { expect } from 'chai';
import { compile } from '../../src/compile/index.js';
import * as ops from '../../src/compose/ops/index.js';
import { pipeline, readInto } from '../../src/index.js';

const forms = {
  function: (source) => readInto(source, [0, 0]),
  ops: ops.readInto([0, 0]),
  pipeline: pipeline(ops.readInto([0, 0])),
  compile: compile(ops.readInto([0, 0])),
};

describe('readInto', () => {
  for (const [form, read] of Object.entries(forms)) {
    it(`goes on through an iterator that would start afresh if asked for one (${form})`, () => {
      const iterator = array2iterator([1, 2, 3]);
      expect([read(iterator), read(iterator), read(iterator)]).to.deep.equal([2, 1, 0]);
    });

    it(`opens an iterable whose next is no function (${form})`, () => {
      expect(read(Object.assign([7], { next: 'page 2' }))).to.equal(1);
    });
  }
});
