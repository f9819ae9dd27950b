import { createContext } from 'node:vm';
import { expect } from 'chai';
import fc from 'fast-check';
import { range } from '../../src/index.js';
import { seeded } from '../support/random-stages.js';
import { loadInto } from '../support/realm-loader.js';

const numbers = fc.oneof(
  fc.integer({ min: -6, max: 6 }),
  fc.constantFrom(0.1, 0.3, -0.5, -0, 2 ** 53, Number.MAX_VALUE, Infinity, -Infinity, NaN),
);
const bigints = fc.bigInt({ min: -6n, max: 6n });
const anything = fc.oneof(numbers, bigints, fc.constantFrom(undefined, null, '1', true, Symbol('s'), {}));

function argumentsOf(values) {
  const mostly = fc.oneof({ arbitrary: values, weight: 6 }, anything);
  const options = fc.record(
    { step: mostly, inclusive: fc.constantFrom(true, false, 1) },
    { requiredKeys: [] },
  );
  return fc.tuple(mostly, mostly, fc.oneof(fc.constant(undefined), mostly, options));
}

function outcomeOf(create, args) {
  try {
    const iterator = create(...args);
    return Array.from({ length: 16 }, () => ({ ...iterator.next() }));
  } catch (error) {
    return error.name;
  }
}

describe('range', () => {
  it("equals core-js's Iterator.range, errors included", () => {
    const theirs = loadInto(createContext(), 'core-js/full/iterator/range.js');
    const kinds = new Set();
    const property = fc.property(fc.oneof(argumentsOf(numbers), argumentsOf(bigints)), (args) => {
      const expected = outcomeOf(theirs, args);
      // Before 3.52, core-js loses the one item of such a range. The next test has these.
      fc.pre(!(Array.isArray(expected) && args[0] === args[1] && args[2]?.inclusive && args[2].step > 0));
      kinds.add(typeof expected === 'string' ? expected : typeof expected[0].value);
      expect(outcomeOf(range, args)).to.deep.equal(expected);
    });
    fc.assert(property, { ...seeded, numRuns: 6000 });
    expect(kinds).to.have.all.keys('TypeError', 'RangeError', 'number', 'bigint', 'undefined');
  });

  it('gives an inclusive end that is also the start, whatever the step', () => {
    const cases = [
      ...[1, -2.5, 0].flatMap((n) => [undefined, 1, 0.5, -1, 0, -0].map((step) => [n, step])),
      ...[1n, -2n, 0n].flatMap((n) => [undefined, 3n, -1n, 0n].map((step) => [n, step])),
    ];
    for (const [n, step] of cases) {
      expect([...range(n, n, { step, inclusive: true })]).to.deep.equal([n]);
      expect([...range(n, n, { step }), ...range(n, n, step)]).to.deep.equal([]);
    }
  });

  it('takes 0 and -0 for the same bound', () => {
    for (const start of [0, -0])
      expect([...range(start, -start, { step: 1, inclusive: true })]).to.deep.equal([0]);
  });

  it('says what is wrong', () => {
    const calls = [
      [['1', 2], 'start must be a number or a bigint, got "1"'],
      [[Infinity, 2], 'start must be finite, got Infinity'],
      [[0], 'end must be a number or Infinity, got undefined'],
      [[0, NaN], 'end must be a number other than NaN, got NaN'],
      [[0n, 2n, 1], 'step must be a bigint, got 1'],
      [[0, 2, { step: 0 }], 'step must be finite and not zero, got 0'],
    ];
    for (const [args, message] of calls) expect(() => range(...args)).to.throw(`range: ${message}`);
  });
});
