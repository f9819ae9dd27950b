import { createContext } from 'node:vm';
import { expect } from 'chai';
import fc from 'fast-check';
import { compile } from '../../src/compile/index.js';
import * as ops from '../../src/compose/ops/index.js';
import {
  countBy,
  first,
  groupBy,
  last,
  maxBy,
  minBy,
  pipeline,
  reduce,
  scan,
  uniqueBy,
} from '../../src/index.js';
import { seeded } from '../support/random-stages.js';
import { loadInto } from '../support/realm-loader.js';
import { spy } from '../support/spy.js';

const identity = (value) => value;
const keyLists = fc.array(fc.constantFrom(0, -0, NaN, undefined, null, '0', 1, 1n, {}, [], '__proto__'));

describe('the helpers that take keys', () => {
  it('group, count and de-duplicate as Map.groupBy does', () => {
    const mapGroupBy = loadInto(createContext(), 'core-js/actual/map/group-by.js');
    const property = fc.property(keyLists, (keys) => {
      const items = keys.map((_, index) => `item ${index}`);
      const keyOf = (_, index) => keys[index];
      const groups = Array.from(mapGroupBy(items, keyOf), ([key, group]) => [key, [...group]]);
      expect([...groupBy(items, keyOf)]).to.deep.equal(groups);
      expect([...countBy(items, keyOf)]).to.deep.equal(groups.map(([key, group]) => [key, group.length]));
      expect([...uniqueBy(items, keyOf)]).to.deep.equal(groups.map(([, group]) => group[0]));
    });
    fc.assert(property, seeded);
  });

  it('pick the first least or greatest, and pass over keys that are no value', () => {
    const keys = [NaN, null, 3, undefined, 1, 1, 3, NaN];
    const keyOf = (index) => keys[index];
    expect([minBy(keys.keys(), keyOf), maxBy(keys.keys(), keyOf)]).to.deep.equal([4, 2]);
    expect([
      minBy(['b', 'a'], identity),
      maxBy([-Infinity], identity),
      maxBy([1n, 2n], identity),
    ]).to.deep.equal(['a', -Infinity, 2n]);
    expect([minBy([], identity), maxBy([null, NaN], identity), first([]), last([])]).to.deep.equal(
      Array(4).fill(undefined),
    );
  });

  it('close the source when keys cannot be compared', () => {
    const source = spy();
    expect(() => minBy(source, () => Symbol('s'))).to.throw(TypeError);
    expect(source.closes).to.equal(1);
  });
});

describe('scan', () => {
  it('yields what reduce gives for each start of the source', () => {
    const fold = (total, value, index) => `${total}(${value},${index})`;
    const property = fc.property(
      fc.array(fc.nat()),
      fc.constantFrom([], [undefined], ['x']),
      (items, initial) => {
        expect([...scan(items, fold, ...initial)]).to.deep.equal(
          items.map((_, i) => reduce(items.slice(0, i + 1), fold, ...initial)),
        );
      },
    );
    fc.assert(property, { ...seeded, numRuns: 200 });
  });
});

for (const build of [pipeline, compile]) {
  describe(`a stored ${build.name}`, () => {
    for (const name of ['count', 'first', 'last', 'minBy', 'maxBy', 'groupBy', 'countBy']) {
      it(`that ends in ${name} gives the same answer on every run`, () => {
        const run = build(
          ops.uniqueBy(identity),
          ops.scan((sum, n) => sum + n, 0),
          ops[name]((n) => n % 2),
        );
        const expected = structuredClone(run([1, 1, 2, 3]));
        run([9, 8, 7, 6]);
        expect(run([1, 1, 2, 3])).to.deep.equal(expected);
      });
    }
  });
}
