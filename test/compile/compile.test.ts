import { execFileSync } from 'node:child_process';
import { expect } from 'chai';
import fc from 'fast-check';
import { compile } from '../../src/compile/index.js';
import * as ops from '../../src/compose/ops/index.js';
import { map, pipeline } from '../../src/index.js';
import { adapters, consumers } from '../support/helper-table.js';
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
import { endless, explode, outcomeOf, spy, withProperty } from '../support/spy.js';

const identity = (value) => value;

function textsGeneratedBy(action) {
  const texts = [];
  withProperty(
    globalThis,
    'Function',
    new Proxy(Function, { apply: (target, _, args) => (texts.push(args.join()), target(...args)) }),
    action,
  );
  return texts;
}

const plans = fc.record({
  items: itemLists,
  kind: fc.constantFrom(
    'array',
    'iterator',
    'iterator',
    'generator',
    'helper',
    'string',
    'nothing',
    'typedArray',
    'set',
  ),
  throwAt: rarely,
  failsToClose: fc.boolean(),
  stages: fc.array(stagePlans(adapterNames), { maxLength: 5 }),
  consumer: stagePlans(consumerNames),
});

function runTwice(build, plan) {
  const log = [];
  const array = [...plan.items];
  function* generate() {
    try {
      for (const item of array) yield (log.push('yield'), item);
    } finally {
      log.push('finally');
    }
  }
  const open = {
    array: () => array,
    iterator: () => loggedIterator(log, 'source', array, plan),
    generator: generate,
    helper: () => map(loggedIterator(log, 'source', array, plan), identity),
    typedArray: () => Float64Array.from(array, Number),
    set: () => new Set(array),
    string: () => array.join(''),
    nothing: () => (plan.failsToClose ? null : {}),
  }[plan.kind];
  const touch = (a, b) => (b % 2 ? array.push(a) : array.pop());
  const run = build(
    [...plan.stages, plan.consumer].map((stage, i) =>
      ops[stage.name](...argumentsFor(stage, `stage ${i}`, log, { touch })),
    ),
  );
  for (let i = 0; i < 2; i++) log.push(structuredClone(outcomeOf(() => run(open()))));
  return log;
}

describe('compile', () => {
  it('equals pipeline in values, callback arguments, reads, closes and errors', () => {
    const property = fc.property(
      plans,
      (plan) => void expect(runTwice(compile, plan)).to.deep.equal(runTwice(pipeline, plan)),
    );
    const texts = textsGeneratedBy(() => fc.assert(property, { ...seeded, numRuns: 4000 }));
    expect(texts.length).to.be.above(3000);
  });

  const rows = [
    ...Object.entries({ ...adapters, ...consumers }),
    ['slice', { args: () => [1, 3] }],
    ['slice', { args: () => [-2] }],
  ];
  for (const [name, row] of rows) {
    it(`runs ${name} inside the generated loop`, () => {
      let stack;
      const source = spy(undefined, { onNext: () => (stack = new Error().stack) });
      const stage = ops[name](...row.args(identity));
      (name in consumers ? compile(stage) : compile(stage, ops.toArray()))(source);
      // The source's two frames, the protocol's one, and then no helper.
      expect(stack.split('\n')[4]).to.include('at compiled');
    });
  }

  it('leaves the value of a dropped result unread, also when a generator delegates', () => {
    for (const build of [compile, pipeline]) {
      const log = [];
      const source = (function* () {
        yield* { [Symbol.iterator]: () => loggedIterator(log, 'inner', [1, 2]) };
      })();
      expect(build(ops.drop(1), ops.toArray())(source)).to.deep.equal([2]);
      // One for the item, and one for the result of `yield*`.
      expect(log.filter((entry) => entry === 'inner: value')).to.have.length(2);
    }
  });

  it('runs invalid arguments the ordinary way, errors included', () => {
    for (const [name, row] of Object.entries(adapters)) {
      for (const [args, Kind, message] of row.bad) {
        const source = spy();
        expect(() => compile(ops.take(9), ops[name](...args), ops.toArray())(source)).to.throw(
          Kind,
          `${name}: ${message}`,
        );
        expect(source.log).to.deep.equal(['get next', 'return']);
      }
    }
  });

  it('puts nothing from the caller into the text', () => {
    const marked = Object.assign(() => 'MARK', { toString: () => 'MARK' });
    const [text, ...others] = textsGeneratedBy(() => {
      compile(
        ops.filterMap(marked, 'MARK'),
        ops.mapNumeric(marked, { invalid: 'MARK' }),
        ops.slice(777001, 777002),
        ops.join('MARK'),
      );
    });
    expect(others).to.deep.equal([]);
    expect(text)
      .to.include('function compiled')
      .and.not.match(/MARK|777/);
  });

  it('generates nothing without a consumer', () => {
    expect(textsGeneratedBy(() => compile(ops.take(1)))).to.deep.equal([]);
  });

  it('gives way to replaced helper methods, array iteration and push', () => {
    const stages = [ops.map(identity), ops.some(Boolean)];
    const helperPrototype = Object.getPrototypeOf(map([], identity));
    const replacements = [
      [helperPrototype, 'next', () => ({ done: true }), stages],
      [helperPrototype, 'return', () => 'no object', stages],
      [Object.getPrototypeOf([].keys()), 'next', () => ({ done: true }), stages],
      [Array.prototype, 'push', () => {}, [ops.toArray()]],
    ];
    for (const [target, key, value, list] of replacements) {
      const [compiled, plain] = [compile, pipeline].map((build) => {
        const run = build(list);
        return withProperty(target, key, value, () => outcomeOf(() => run([1])));
      });
      expect(compiled).to.deep.equal(plain);
    }
  });

  it('reads a generator without a replaced Function.prototype.call', () => {
    const run = compile(ops.find(Boolean));
    expect(withProperty(Function.prototype, 'call', explode, () => run(endless()))).to.equal(1);
  });

  it('finds out once that code generation is forbidden', () => {
    const realm = loadInRealm('test/compile/with-ops.ts', '', { codeGeneration: { strings: false } });
    const results = realm.run(() => {
      let tries = 0;
      globalThis.Function = new Proxy(Function, { apply: (target, _, args) => (tries++, target(...args)) });
      return [...[1, 2].map((n) => entry.compile(entry.take(n), entry.join())('abc')), tries];
    });
    expect(results).to.deep.equal(['a', 'a,b', 1]);
  });

  it('works under --disallow-code-generation-from-strings', () => {
    const program = `import { compile } from 'iterfuse/compile'; import { join, take } from 'iterfuse/ops'; console.log(compile(take(2), join())('abc'));`;
    const output = execFileSync(process.execPath, [
      '--disallow-code-generation-from-strings',
      '--input-type=module',
      '-e',
      program,
    ]);
    expect(String(output)).to.equal('a,b\n');
  });
});
