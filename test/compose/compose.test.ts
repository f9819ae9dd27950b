import { expect } from 'chai';
import { compile } from '../../src/compile/index.js';
import * as ops from '../../src/compose/ops/index.js';
import { chain, filterMap, pipe, pipeline, take, thunk, toArray } from '../../src/index.js';
import { boom, closingError, explode, spy } from '../support/spy.js';

const rows = [{ file: 1 }, { file: undefined }, {}, { file: 2 }];
const fileOf = (row) => row.file;
const identity = (value) => value;

describe('composition', () => {
  it('gives the same in one pass in every form', () => {
    const stored = pipeline(ops.filterMap(fileOf), ops.toArray());
    const forms = [
      (source) => toArray(filterMap(source, fileOf)),
      (source) => chain(source).filterMap(fileOf).toArray(),
      (source) => pipe(source, ops.filterMap(fileOf), ops.toArray()),
      stored,
      stored,
    ];
    for (const form of forms) {
      const source = spy(rows);
      expect([form(source), source.reads]).to.deep.equal([[1, 2], 5]);
    }
  });

  it('takes each item all the way through before the next starts', () => {
    const forms = [
      (before, after) => chain(rows).tap(before).filterMap(fileOf).tap(after).toArray(),
      (before, after) => pipe(rows, ops.tap(before), ops.filterMap(fileOf), ops.tap(after), ops.toArray()),
      (before, after) =>
        pipeline(ops.tap(before), ops.filterMap(fileOf), ops.tap(after), ops.toArray())(rows),
    ];
    for (const form of forms) {
      const log = [];
      form(
        (_, index) => log.push(`row ${index}`),
        (file) => log.push(`file ${file}`),
      );
      expect(log).to.deep.equal(['row 0', 'file 1', 'row 1', 'row 2', 'row 3', 'file 2']);
    }
  });
});

const runners = {
  pipe: (source, stages) => pipe(source, ...stages),
  pipeline: (source, stages) => pipeline(...stages)(source),
  compile: (source, stages) => compile(stages)(source),
};
for (const [name, run] of Object.entries(runners)) {
  describe(`the stages of ${name}`, () => {
    it('get one argument, the source as it is, and the last may return anything', () => {
      expect(run('ab', [identity, (...args) => args])).to.deep.equal(['ab']);
      expect(run(rows, [])).to.equal(rows);
      expect(run({ next: spy([7]).next }, [identity, ops.find(Boolean)])).to.equal(7);
    });

    it("close the iterator that the stage before made, and the stage's error wins", () => {
      const [source, made] = [
        spy(),
        spy([], {
          onReturn() {
            throw closingError;
          },
        }),
      ];
      expect(() => run(source, [() => made, explode])).to.throw(boom);
      expect(() => run(source, [explode])).to.throw(boom);
      expect(() => run(source, [() => [1], explode])).to.throw(boom);
      expect([source.closes, made.closes]).to.deep.equal([0, 1]);
    });

    it('must return a source, but for the last', () => {
      const source = spy();
      expect(() => run(source, [ops.take(1), () => {}, identity])).to.throw(
        TypeError,
        'the result of stage 2 must be an iterable or an iterator, got undefined',
      );
      expect(source.closes).to.equal(1);
      expect(() => run([], [ops.some(Boolean), ops.toArray()])).to.throw(TypeError, 'the result of stage 1');
    });

    it('get no source that is none', () => {
      expect(() => run({}, [identity])).to.throw(
        TypeError,
        'source must be an iterable or an iterator, got an object',
      );
      expect(() => run((async function* () {})(), [identity])).to.throw(TypeError, 'async iterable');
    });

    it('must be functions', () => {
      expect(() => run([], [identity, 42])).to.throw(
        TypeError,
        `${name}: stage 2 must be a function, got 42`,
      );
    });

    it('may be 1,000', () => {
      const stages = Array.from({ length: 1000 }, (_, i) =>
        i % 2 ? ops.map((n) => n + 1) : ops.flatMap((n) => [n]),
      );
      expect(run([0, 1], [...stages, ops.toArray()])).to.deep.equal([500, 501]);
    });
  });
}

describe('pipe', () => {
  it('closes the source over a bad stage', () => {
    const source = spy();
    expect(() => pipe(source, null)).to.throw(TypeError);
    expect(source.log).to.deep.equal(['return']);
  });
});

for (const build of [pipeline, compile]) {
  describe(`a stored ${build.name}`, () => {
    it('is re-entrant', () => {
      const total = build(
        ops.take(2),
        ops.map((item) => (Array.isArray(item) ? total(item) : item)),
        ops.reduce((a, b) => a + b),
      );
      expect(total([[1, [2, 3, 99], 99], 4, 99])).to.equal(10);
    });

    it('keeps its own copy of an array of stages', () => {
      const stages = [ops.take(1), ops.toArray()];
      const first = build(stages);
      stages.length = 0;
      expect(first('ab')).to.deep.equal(['a']);
    });
  });
}

describe('thunk', () => {
  it('puts the source first, with this null, and spreads no array', () => {
    expect(
      thunk(
        function (...args) {
          return [this, ...args];
        },
        [1],
        2,
      )([0]),
    ).to.deep.equal([null, [0], [1], 2]);
    expect([...thunk(take, 1)('ab')]).to.deep.equal(['a']);
  });

  it('needs a function', () => {
    expect(() => thunk('take')).to.throw(TypeError, 'thunk: fn must be a function, got "take"');
  });
});

describe('chain', () => {
  it('goes on through a stage with pipe', () => {
    const sorted = (numbers) => numbers.toArray().sort();
    expect(chain([3, 1, 2]).pipe(sorted).pipe(ops.take(2)).join()).to.equal('1,2');
  });

  it('is closed when pipe gets no stage, or one that throws or returns no source', () => {
    const failures = [
      [42, 'pipe: stage must be a function, got 42'],
      [explode, 'boom'],
      [() => ({}), 'pipe: the result of the stage must be an iterable or an iterator, got an object'],
      [ops.take(-1), 'take: limit'],
      [ops.take, 'take: this form, from iterfuse/ops, takes no source'],
    ];
    for (const [stage, message] of failures) {
      const source = spy();
      expect(() => chain(source).pipe(stage)).to.throw(message);
      expect(source.closes).to.equal(1);
    }
  });

  it('is disposable', () => {
    const source = spy();
    chain(source).take(1)[Symbol.dispose]();
    expect(source.closes).to.equal(1);
  });

  it('is itself an iterator over the source', () => {
    const source = spy();
    const numbers = chain(source);
    expect([numbers.next().value, numbers.take(1).next().value, numbers.return().done]).to.deep.equal([
      1,
      2,
      true,
    ]);
    expect(source.closes).to.equal(1);
  });
});
