import iterator2array from '@stdlib/array-from-iterator';
import array2iterator from '@stdlib/array-to-iterator';
import iterFilterMap from '@stdlib/iter-filter-map';
import iterHead from '@stdlib/iter-head';
import iterMap from '@stdlib/iter-map';
import iterPipeline from '@stdlib/iter-pipeline';
import iterThunk from '@stdlib/iter-pipeline-thunk';
import iterSlice from '@stdlib/iter-slice';
import iterSome from '@stdlib/iter-some';
import iterMapNumeric from '@stdlib/math-iter-tools-map';
import { expect } from 'chai';
import fc from 'fast-check';
import { map, pipeline, thunk } from '../../src/index.js';
import * as ours from '../../src/stdlib/index.js';
import { itemLists, rarely, seeded } from '../support/random-stages.js';

const theirs = {
  array2iterator,
  iterFilterMap,
  iterHead,
  iterMap,
  iterMapNumeric,
  iterPipeline,
  iterSlice,
  iterSome,
  iterThunk,
  iterator2array,
};

const junk = [
  undefined,
  null,
  -1,
  0,
  1.5,
  NaN,
  Infinity,
  '1',
  true,
  {},
  [],
  { length: -1 },
  { next: 1 },
  Object(1),
  new Date(0),
  Object.create(null),
  Math.abs,
  1e300,
];

const plans = fc.record({
  items: itemLists,
  isIterable: fc.boolean(),
  sourceThrowsAt: rarely,
  throwAt: rarely,
  a: fc.nat(5),
  b: fc.nat(7),
  variant: fc.nat(23),
  spoil: fc.option(fc.tuple(fc.nat(2), fc.nat(junk.length - 1)), { freq: 2 }),
  moves: fc.array(
    fc.constantFrom('next', 'next', 'next', 'next', 'next', 'next', 'return', 'return value', 'restart'),
    { maxLength: 14, size: 'max' },
  ),
});

function errorClassOr(action) {
  try {
    return action();
  } catch (error) {
    return error.constructor;
  }
}

/** Calls export `name` of `lib` as the plan says, plays the moves on its result, and logs it all. */
function play(lib, name, plan) {
  const { items, a, b, variant } = plan;
  const log = [];
  const pick = (...choices) => choices[variant % choices.length];
  function createSource() {
    let index = 0;
    let reads = 0;
    return {
      next() {
        log.push('read');
        // @stdlib's slice loses its place when a read that it skips throws.
        if (reads++ === plan.sourceThrowsAt && name !== 'iterSlice') throw new RangeError();
        return index < items.length ? { value: items[index++], done: false } : { value: 'final', done: true };
      },
      return: () => log.push('closed'),
      ...(plan.isIterable && { [Symbol.iterator]: createSource }),
    };
  }
  let calls = 0;
  function fn(value, ...rest) {
    log.push([this, value, rest[0], rest.length]);
    if (calls++ === plan.throwAt) throw new SyntaxError();
    return value === a ? undefined : [value];
  }
  const accessors = { length: items.length, get: (index) => items[index], set: (...args) => log.push(args) };
  const mapping = pick([fn], [fn, 'this'], []);
  const stages = [
    lib.iterThunk(lib.iterMap, fn, 'this'),
    lib.iterThunk(lib.iterHead, a + 1),
    pick(lib.iterator2array, (iterator) => iterator),
  ];
  const args = {
    iterFilterMap: [createSource(), ...mapping],
    iterMap: [createSource(), ...mapping],
    iterHead: [createSource(), a],
    iterSome: [createSource(), a],
    iterSlice: [createSource(), ...pick([], [a], [a, b], [a, b])],
    iterMapNumeric: [createSource(), fn, ...pick([], [{}], [{ invalid: 'bad' }], [{ invalid: undefined }])],
    iterator2array: [
      createSource(),
      ...[[], [Array(b).fill(0)], [new Float64Array(b)], [accessors]][a % 4],
      ...mapping,
    ],
    array2iterator: [[items, accessors, { ...items, length: items.length }][a % 3], ...mapping],
    iterPipeline: pick(stages, [stages], [], [...stages, ...stages]),
    iterThunk: pick([lib.iterHead, a], [lib.iterSlice, a, b], [lib.iterSome, a]),
  }[name];
  // Skipping 1e300 items would not end.
  if (plan.spoil && !(name === 'iterSlice' && plan.spoil[0] === 1 && junk[plan.spoil[1]] === 1e300))
    args[plan.spoil[0]] = junk[plan.spoil[1]];

  let result = errorClassOr(() => {
    const made = lib[name](...args);
    return typeof made === 'function' ? made(b === 7 ? items : createSource()) : made;
  });
  if (!result?.next) return [...log, result === accessors ? 'the accessor array' : result];
  for (const move of plan.moves) {
    log.push([Symbol.iterator in result, Object.keys(result)]);
    if (move === 'restart') result = result[Symbol.iterator]?.() ?? result;
    else log.push(errorClassOr(() => (move === 'return value' ? result.return('given') : result[move]())));
  }
  return log;
}

describe('iterfuse/stdlib', () => {
  it('has the ten exports', () => {
    expect(Object.keys(ours)).to.have.members(Object.keys(theirs));
  });

  for (const name of Object.keys(theirs)) {
    it(`${name} does as the real package does`, () => {
      const property = fc.property(plans, (plan) => {
        expect(play(ours, name, plan)).to.deep.equal(play(theirs, name, plan));
      });
      fc.assert(property, { ...seeded, numRuns: 600 });
    });
  }

  it('does as the real packages do when a callback reads the iterator that calls it', () => {
    const lasts = [
      ['iterHead', 2],
      ['iterHead', 3],
      ['iterSlice', 0, 2],
      ['iterSlice', 1, 4],
      ['iterMap', Array],
      ['iterFilterMap', Array],
      ['iterMapNumeric', Math.sqrt],
    ];
    function reenter(lib, [name, ...args], at) {
      const log = [];
      const source = lib.iterMap(
        lib.array2iterator([0, 1, 2, 3, 4]),
        (n) => (n === at && log.push(last.next()), n),
      );
      const last = lib[name](source, ...args);
      for (let i = 0; i < 6; i++) log.push(last.next());
      return log;
    }
    for (const last of lasts)
      for (const at of [1, 2, 3, 4]) expect(reenter(ours, last, at)).to.deep.equal(reenter(theirs, last, at));
    expect(reenter(ours, ['iterSlice', 1, 3], 0).flatMap(({ value }) => value ?? [])).to.deep.equal([1, 2]);
    expect(reenter(ours, ['iterSlice', 1, 2], 0).flatMap(({ value }) => value ?? [])).to.deep.equal([1]);
    expect(reenter(ours, ['iterHead', 2], 0).filter(({ done }) => !done)).to.have.length(2);
  });

  it("and the real packages work as each other's sources", () => {
    for (const [inner, outer] of [
      [ours, theirs],
      [theirs, ours],
    ]) {
      const sliced = outer.iterSlice(
        inner.iterMap(outer.array2iterator([1, 2, 3]), (n) => -n),
        1,
        9,
      );
      expect([[...sliced], inner.iterator2array(sliced), [...sliced]]).to.deep.equal([
        [-2, -3],
        [-2, -3],
        [-2, -3],
      ]);
    }
    expect(iterator2array(map(array2iterator([1]), String))).to.deep.equal(['1']);
  });

  it('reuses a pipeline: at least 3 of the first 5', () => {
    const built = [
      pipeline(thunk(ours.iterHead, 5), thunk(ours.iterSome, 3)),
      ours.iterPipeline(ours.iterThunk(ours.iterHead, 5), ours.iterThunk(ours.iterSome, 3)),
    ];
    for (const run of built) {
      expect(
        [
          [0, 0, 1, 1, 1, 0],
          [0, 0, 1, 0, 1, 1],
        ].map((items) => run(ours.array2iterator(items))),
      ).to.deep.equal([true, false]);
    }
  });

  it('iterThunk passes just its arguments, as documented, where the real one adds an undefined', () => {
    expect([...ours.iterThunk(ours.iterSlice, 1)(ours.array2iterator([1, 2]))]).to.deep.equal([2]);
  });
});
