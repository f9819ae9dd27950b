import { expect } from 'chai';
import fc from 'fast-check';
import * as lib from '../../src/index.js';
import { getIteratorDirect } from '../../src/protocol/step.js';
import { openSource } from '../../src/protocol/open.js';
import {
  adapterNames,
  argumentsFor,
  consumerNames,
  itemLists,
  loggedIterator,
  rarely,
  seeded,
  stagePlans,
} from '../support/random-stages.js';
import { loadInRealm } from '../support/realm.js';
import { outcomeOf, withProperty } from '../support/spy.js';

const { flatMap, map, toArray } = lib;
const identity = (value) => value;
const arrayIteratorPrototype = Object.getPrototypeOf([].values());

/** Hides what a source is, so that only the plain path can read it. */
function opaque(source) {
  const iterator = source[Symbol.iterator]?.() ?? source;
  return {
    get next() {
      const { next } = iterator;
      return () => next.call(iterator);
    },
    return: () => iterator.return?.() ?? {},
  };
}

const plans = fc.record({
  items: itemLists,
  kind: fc.constantFrom('array', 'map', 'iterator'),
  throwAt: rarely,
  failsToClose: fc.boolean(),
  stages: fc.array(stagePlans(adapterNames), { minLength: 1, maxLength: 5 }),
  firstReads: fc.array(fc.nat(4), { maxLength: 3 }),
  consumer: stagePlans(consumerNames),
});

function run(plan, disguise) {
  const log = [];
  const array = [...plan.items];
  const collection = new Map(array.entries());
  const sources = { array, map: collection.values(), iterator: loggedIterator(log, 'source', array, plan) };
  const helpers = [];
  // A callback reads or closes any stage, its own included, or changes the source.
  function touch(a, b) {
    if (b === 5) return (array.push(a), collection.set(-1, a));
    if (b === 6) return (array.pop(), collection.delete(a));
    const action = () => helpers[a % helpers.length][b % 2 ? 'next' : 'return']();
    log.push(b < 0 ? action() : outcomeOf(action));
  }
  function apply(stage, label) {
    const args = argumentsFor(stage, label, log, { touch, makeInner: disguise });
    return lib[stage.name](disguise(helpers.at(-1) ?? sources[plan.kind]), ...args);
  }
  log.push(
    outcomeOf(() => {
      plan.stages.forEach((stage, i) => helpers.push(apply(stage, `stage ${i}`)));
      for (const i of plan.firstReads) log.push(outcomeOf(() => helpers[i % helpers.length].next()));
      return apply(plan.consumer, 'consumer');
    }),
  );
  for (const helper of helpers.toReversed()) log.push(outcomeOf(() => helper.next()));
  return log;
}

describe('the fast paths', () => {
  it('give the same values, calls, reads, closes and errors as the plain path', () => {
    fc.assert(
      fc.property(plans, (plan) => void expect(run(plan, identity)).to.deep.equal(run(plan, opaque))),
      seeded,
    );
  });

  it('are taken for arrays and helpers, and not for their disguises', () => {
    function isFast(source) {
      const record = openSource(source, 'test');
      return getIteratorDirect(record) !== record || record.array !== undefined;
    }
    const sources = () => [[1], map([1], identity)];
    expect([...sources(), ...sources().map(opaque)].map(isFast)).to.deep.equal([true, true, false, false]);
  });

  it("give way to a helper's replaced next, from then on", () => {
    const helper = map([1, 2], identity);
    const before = map(helper, identity);
    helper.next = () => ({ value: 'replaced', done: false });
    expect([before.next().value, map(helper, identity).next().value]).to.deep.equal([1, 'replaced']);
  });

  it("call a helper's replaced return", () => {
    const helper = map([1, 2], identity);
    let closes = 0;
    helper.return = () => ({ value: closes++ });
    toArray(helper, [0]);
    expect([closes, helper.next().value]).to.deep.equal([1, 2]);
  });

  it('do not mistake a borrowed next for the real thing', () => {
    const helper = map([1], identity);
    for (const next of [helper.next, [].values().next, new Map().keys().next])
      expect(() => toArray({ next })).to.throw(TypeError);
    const arrayLike = { length: 1.5, 0: 'a', 1: 'b', [Symbol.iterator]: [].values };
    expect([toArray(arrayLike), toArray(flatMap([0], () => arrayLike))]).to.deep.equal([['a'], ['a']]);
  });

  const readers = {
    'a source': (array) => toArray(array, [0, 0]),
    "flatMap's result": (array) =>
      toArray(
        flatMap('a', () => array),
        [0, 0],
      ),
  };
  for (const [role, read] of Object.entries(readers)) {
    describe(`for an array as ${role}`, () => {
      it('give way to its replaced iterator', () => {
        expect(read(Object.assign([7, 8], { [Symbol.iterator]: [].keys }))).to.deep.equal([0, 1]);
        expect(withProperty(Array.prototype, Symbol.iterator, [].keys, () => read([7, 8]))).to.deep.equal([
          0, 1,
        ]);
        expect(() => read(Object.assign([7], { [Symbol.iterator]: undefined }))).to.throw(TypeError, 'next');
      });

      it('give way to a replaced next', () => {
        expect(
          withProperty(
            arrayIteratorPrototype,
            'next',
            () => ({ value: 1 }),
            () => read([7, 8]),
          ),
        ).to.deep.equal([1, 1]);
      });

      it('give way to an added return, which sees how far it was read', () => {
        let rest;
        function close() {
          rest = this.next().value;
          return {};
        }
        withProperty(arrayIteratorPrototype, 'return', close, () => read([7, 8, 9]));
        expect(rest).to.equal(9);
      });

      it('touch it exactly as its iterator does', () => {
        const [ours, engines] = [read, ([_first, _second]) => {}].map((consume) => {
          const keys = [];
          consume(new Proxy([7, 8, 9], { get: (array, key) => (keys.push(key), array[key]) }));
          return keys;
        });
        expect(ours).to.deep.equal(engines);
      });
    });
  }

  it('give way to what was replaced before the library loaded', () => {
    const patches = [
      'Array.prototype[Symbol.iterator] = Array.prototype.keys',
      'Array.prototype[Symbol.iterator] = function values() { return this.keys(); }',
      'let n = 0; Object.getPrototypeOf([].keys()).next = function next() { return { value: n++ }; }',
    ];
    for (const patch of patches) {
      const { run: runInRealm } = loadInRealm('src/index.ts', patch);
      expect(runInRealm('entry.toArray([7, 8], [9, 9])'), patch).to.deep.equal([0, 1]);
    }
  });
});
