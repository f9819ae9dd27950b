import { expect } from 'chai';
import fc from 'fast-check';
import { compile } from '../../src/compile/index.js';
import * as ops from '../../src/compose/ops/index.js';
import * as lib from '../../src/index.js';
import { resumeItemwise } from '../../src/protocol/itemwise.js';
import { resume } from '../../src/protocol/resume.js';
import { findState } from '../../src/protocol/state.js';
import { getIteratorDirect, openSource } from '../../src/protocol/open.js';
import { iteratorStepValue } from '../../src/protocol/record.js';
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
import { explode, outcomeOf, withProperty } from '../support/spy.js';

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

const opaqueIterable = (source) => ({ [Symbol.iterator]: () => opaque(source) });

const plans = fc.record({
  items: fc.oneof(itemLists, fc.array(fc.nat(6), { minLength: 20, maxLength: 24 })),
  kind: fc.constantFrom('array', 'map', 'iterator', 'set', 'typedArray', 'arrayIterator', 'chain'),
  throwAt: rarely,
  failsToClose: fc.boolean(),
  stages: fc.array(stagePlans(adapterNames), { minLength: 1, maxLength: 5 }),
  firstReads: fc.array(fc.nat(4), { maxLength: 3 }),
  consumer: stagePlans(consumerNames),
});

/** Has a helper run by `resume` where it would take the itemwise loop. */
function withPlainLoop(helper) {
  const state = findState(helper);
  if (state?.step === resumeItemwise) state.step = resume;
  return helper;
}

function run(plan, disguise, chooseLoop = identity) {
  const log = [];
  const array = [...plan.items];
  const collection = new Map(array.entries());
  const set = new Set(array.keys());
  const buffer = new ArrayBuffer(array.length + 1, { maxByteLength: 64 });
  const typedArray = new Uint8Array(buffer, 1, plan.failsToClose ? array.length : undefined);
  typedArray.set(array.map(Number));
  const sources = {
    array,
    typedArray,
    set,
    map: collection.values(),
    arrayIterator: array.values(),
    chain: lib.chain(disguise(array)),
    iterator: loggedIterator(log, 'source', array, plan),
  };
  const helpers = [];
  // A callback reads or closes any stage, its own included, or changes the source.
  function touch(a, b) {
    if (b === 5)
      return (array.push(a), collection.set(-1, a), set.add(-a), buffer.resize(buffer.byteLength + 1));
    if (b === 6) return (array.pop(), collection.delete(a), set.delete(a), buffer.resize(a));
    const stages = [...helpers, sources.chain];
    const action = () => stages[a % stages.length][b % 2 ? 'next' : 'return']();
    log.push(b < 0 ? action() : outcomeOf(action));
  }
  function apply(stage, label) {
    const args = argumentsFor(stage, label, log, { touch, makeInner: disguise });
    return lib[stage.name](disguise(helpers.at(-1) ?? sources[plan.kind]), ...args);
  }
  log.push(
    outcomeOf(() => {
      plan.stages.forEach((stage, i) => helpers.push(chooseLoop(apply(stage, `stage ${i}`))));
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
      fc.property(
        plans,
        (plan) => void expect(run(plan, identity)).to.deep.equal(run(plan, opaque, withPlainLoop)),
      ),
      { ...seeded, numRuns: 4000 },
    );
  });

  it('are taken for arrays and helpers, and not for their disguises', () => {
    function isFast(source) {
      const record = openSource(source, 'test');
      return getIteratorDirect(record).upstream !== undefined || record.array !== undefined;
    }
    const sources = () => [[1], map([1], identity)];
    expect([...sources(), ...sources().map(opaque)].map(isFast)).to.deep.equal([true, true, false, false]);
  });

  it('are taken for the rules that have only a callback', () => {
    const helpers = [
      map([], identity),
      lib.filter([], identity),
      lib.filterMap([], identity),
      lib.tap([], identity),
    ];
    expect(helpers.map((helper) => findState(helper).step)).to.deep.equal([
      resumeItemwise,
      resumeItemwise,
      resumeItemwise,
      resume,
    ]);
  });

  it('read all of a typed array, whatever its length property says', () => {
    const source = Object.defineProperty(Float64Array.of(1, 2), 'length', { get: explode });
    expect([toArray(source), compile(ops.toArray())(source)]).to.deep.equal([
      [1, 2],
      [1, 2],
    ]);
  });

  const changes = {
    grows: (buffer) => buffer.resize(6),
    shrinks: (buffer) => buffer.resize(3),
    'shrinks to nothing': (buffer) => buffer.resize(0),
    'is detached': (buffer) => structuredClone(buffer, { transfer: [buffer] }),
  };
  for (const [change, apply] of Object.entries(changes)) {
    it(`see that a typed array's buffer ${change}, as its iterator does`, () => {
      for (const length of [undefined, 3]) {
        for (const at of [0, 2]) {
          const [engines, ...ours] = [
            (source, fn) => Array.from(opaqueIterable(source), fn),
            (source, fn) => toArray(map(source, fn)),
            (source, fn) => compile(ops.map(fn), ops.toArray())(source),
          ].map((read) => {
            const source = new Uint8Array(new ArrayBuffer(4, { maxByteLength: 8 }), 1, length).fill(7);
            return outcomeOf(() => read(source, (n, index) => (index === at && apply(source.buffer), n)));
          });
          expect(ours).to.deep.equal([engines, engines]);
        }
      }
    });
  }

  it('look nothing up on a next that could see it, however long the source', () => {
    const seen = [];
    const watched = { get: () => seen.push('call') };
    const disguises = [
      (next) => Object.defineProperty(next, 'call', watched),
      (next) => Object.setPrototypeOf(next, Object.defineProperty({}, 'call', watched)),
    ];
    for (const disguise of disguises) {
      expect(toArray({ next: disguise(() => ({ value: 1 })) }, Array(50))).to.deep.equal(Array(50).fill(1));
    }
    expect(seen).to.deep.equal([]);
  });

  it('show a Proxy around next only that call is looked up', () => {
    const seen = new Set();
    const traps = new Proxy(
      {},
      {
        get:
          (_, trap) =>
          (...args) => (
            seen.add(typeof args[1] === 'string' ? `${trap} ${args[1]}` : trap),
            Reflect[trap](...args)
          ),
      },
    );
    expect(toArray({ next: new Proxy(() => ({ value: 1 }), traps) }, [0, 0])).to.deep.equal([1, 1]);
    expect([...seen]).to.have.members([
      'getPrototypeOf',
      'getOwnPropertyDescriptor call',
      'get call',
      'apply',
    ]);
  });

  it('call an ordinary next directly, until its call is replaced', () => {
    const next = () => ({ value: 1 });
    const record = openSource({ next }, 'test');
    getIteratorDirect(record);
    expect(record.hasOrdinaryNext).to.equal(true);
    expect(withProperty(Function.prototype, 'call', explode, () => iteratorStepValue(record))).to.equal(1);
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
