import { expect } from 'chai';
import * as lib from '../../src/async/index.js';
import {
  asyncSpy,
  forbidUnhandledRejections,
  manualSource,
  rejectionOf,
  settle,
  stateOf,
} from '../support/async-spy.js';
import { loadInRealm } from '../support/realm.js';
import { boom, closingError, explode } from '../support/spy.js';

const identity = (value) => value;

describe('async helpers', () => {
  forbidUnhandledRejections();

  it("prefer the async iterator, take a bare object for one, and do not await an async source's values", async () => {
    const promise = Promise.resolve(1);
    const both = Object.assign(['sync'], {
      [Symbol.asyncIterator]: () => ({ next: async () => ({ value: promise }) }),
    });
    for (const source of [both, both[Symbol.asyncIterator]()]) {
      for (const open of [
        lib.chain,
        (items) => lib.scan(items, explode),
        (items) => lib.mapNumeric(items, explode, { invalid: promise }),
      ])
        expect((await open(source).next()).value).to.equal(promise);
    }
    expect(await lib.toArray('a😀')).to.deep.equal(['a', '😀']);
  });

  const broken = {
    'source[Symbol.asyncIterator] must be a function, got 0': { [Symbol.asyncIterator]: 0 },
    'the iterator of source must be an object, got null': { [Symbol.asyncIterator]: () => null },
    'source.next must be a function, got undefined': {},
    'source.next() must be an object, got 1': { next: async () => 1 },
    'source.return must be a function, got true': { next: async () => ({}), return: true },
    'source.return() must be an object, got undefined': { next: async () => ({}), async return() {} },
  };
  for (const [message, source] of Object.entries(broken)) {
    it(`give a clear error: ${message}`, async () => {
      expect(await rejectionOf(lib.first(source)))
        .to.be.instanceOf(TypeError)
        .with.property('message', `first: ${message}`);
    });
  }

  it('use "@@asyncIterator" where the symbol is missing', async () => {
    const realm = loadInRealm('src/async/index.ts', 'Symbol = undefined');
    realm.run(
      `var result; void entry.toArray({ '@@asyncIterator': () => entry.map({ next: () => ({ value: 1 }) }, String)['@@asyncIterator']() }, [0, 0]).then((items) => (result = items))`,
    );
    await settle();
    expect(realm.run('result')).to.deep.equal(['1', '1']);
  });

  it("give way to a helper's replaced next and return", async () => {
    const helper = lib.map([1], identity);
    const log = [];
    Object.assign(helper, {
      next: async () => ({ value: 'replaced' }),
      return: async () => ({ done: log.push('closed') }),
    });
    expect([await lib.first(helper), log]).to.deep.equal(['replaced', ['closed']]);
  });

  it('share their items in order between a later stage and a direct reader', async () => {
    const numbers = lib.map(asyncSpy(), identity);
    const negated = lib.map(numbers, async (n) => -n);
    const results = await Promise.all([negated.next(), numbers.next(), numbers.next()]);
    expect(results.map((result) => result.value)).to.deep.equal([-1, 2, 3]);
  });

  it('take turns between a consumer and a direct reader', async () => {
    const numbers = lib.map(asyncSpy(), identity);
    const [items, { value }] = await Promise.all([lib.toArray(numbers), numbers.next()]);
    expect([items, value]).to.deep.equal([[1, 3, 4, 5], 2]);
  });

  it('deliver the item of a read that was under way at return', async () => {
    const source = manualSource();
    const helper = lib
      .chain(source)
      .map(async (n) => -n)
      .take(5);
    const read = helper.next();
    await helper.return();
    await source.give(1);
    expect(await stateOf(read)).to.deep.equal({ value: -1, done: false });
  });

  it('grow no stack with items that are dropped or that come from a buffer', async () => {
    const buffered = lib.slice(Array(100_000).keys(), -100_000);
    expect(await lib.count(lib.filter(buffered, () => false))).to.equal(0);
    const helper = lib.slice(Array(50_000).keys(), -50_000);
    expect((await Promise.all(Array.from({ length: 50_000 }, () => helper.next()))).at(-1).value).to.equal(
      49_999,
    );
  });

  const wrappers = {
    map: (source) => lib.map(source, identity),
    concat: (source) => lib.concat(source),
    flatMap: (source) => lib.flatMap(source, (n) => [n]),
    abortable: (source) => lib.abortable(source, new AbortController().signal),
  };
  for (const [name, wrap] of Object.entries(wrappers)) {
    it(`read, end and close through 10,000 stages of ${name}`, async () => {
      const nest = (source) => Array(10_000).fill().reduce(wrap, source);
      const source = asyncSpy();
      expect(await lib.toArray(nest([1, 2]))).to.deep.equal([1, 2]);
      expect([await rejectionOf(lib.forEach(nest(source), explode)), source.log.at(-1)]).to.deep.equal([
        boom,
        'closed',
      ]);
    });
  }
});

describe('async flatMap', () => {
  forbidUnhandledRejections();

  it("closes the inner source and then the outer, and the inner one's error wins", async () => {
    const log = [];
    const closing = (label, error) =>
      asyncSpy(undefined, {
        onReturn: () => {
          log.push(label);
          throw error;
        },
      });
    const helper = lib.flatMap(closing('outer', boom), () => closing('inner', closingError));
    await helper.next();
    const returned = rejectionOf(helper.return());
    expect([[...log], await returned, log]).to.deep.equal([['inner'], closingError, ['inner', 'outer']]);
  });

  it('closes a source that its callback gives after return', async () => {
    const inner = asyncSpy();
    const helper = lib.flatMap([1], () =>
      settle()
        .then(settle)
        .then(() => inner),
    );
    const read = helper.next();
    await settle();
    await helper.return();
    expect([(await read).done, inner.reads, inner.closes]).to.deep.equal([true, 0, 1]);
  });

  it('refuses a string or another primitive, and closes the source', async () => {
    for (const [result, message] of [
      ['ab', 'wrap a string in an array'],
      [null, 'the result of fn must be an iterable or an iterator, got null'],
    ]) {
      const source = asyncSpy();
      expect((await rejectionOf(lib.flatMap(source, async () => result).next())).message).to.include(message);
      expect(source.closes).to.equal(1);
    }
  });
});

describe('async concat', () => {
  it('mixes async and sync iterables, and refuses the rest at once', async () => {
    expect(await lib.toArray(lib.concat(asyncSpy([1]), [], new Set([2])))).to.deep.equal([1, 2]);
    for (const bad of ['ab', { next() {} }])
      expect(() => lib.concat([], bad)).to.throw(TypeError, 'concat: argument 2 must be an iterable object');
  });
});

describe('async readInto', () => {
  it('pages through an iterator, also one that would start afresh, and leaves it open', async () => {
    const source = asyncSpy([1, 2, 3]);
    const restarting = { next: source.next, return: source.return, [Symbol.asyncIterator]: explode };
    const counts = [];
    for (const size of [0, 2, 2, 2]) counts.push(await lib.readInto(restarting, Array(size)));
    expect([counts, source.closes]).to.deep.equal([[0, 2, 1, 0], 0]);
  });
});

describe("an async chain's pipe", () => {
  forbidUnhandledRejections();

  it('goes on through a stage', async () => {
    async function* twice(source) {
      for await (const item of source) yield* [item, item];
    }
    expect(await lib.chain([1, 2]).pipe(twice).take(3).join()).to.equal('1,1,2');
  });

  it('starts the close when it gets no stage, or one that throws or returns no source', () => {
    const failures = [
      [42, 'pipe: stage must be a function'],
      [explode, 'boom'],
      [async () => explode(), 'pipe: the result of the stage'],
    ];
    for (const [stage, message] of failures) {
      const source = asyncSpy(undefined, { onReturn: explode });
      expect(() => lib.chain(source).pipe(stage)).to.throw(message);
      expect(source.closes).to.equal(1);
    }
  });
});

describe('an async helper', () => {
  forbidUnhandledRejections();

  it('closes its source when the Set of its keys is full', async () => {
    const realm = loadInRealm('src/async/index.ts', 'Set.prototype.add = () => { throw new RangeError(); }');
    realm.run(`var log = [], source = { next: async () => ({}), return: async () => ({ value: log.push('closed') }) };
      void entry.uniqueBy(source, String).next().catch((error) => log.push(error.name))`);
    await settle();
    expect(realm.run('log')).to.deep.equal(['closed', 'RangeError']);
  });

  it('reads into a buffer from an iterable whose next is no method', async () => {
    for (const items of [[1, 2], new Set([1, 2])]) {
      const page = Object.assign(items, { next: 'a cursor' });
      const out = [0, 0, 0];
      expect([await lib.readInto(page, out), out]).to.deep.equal([2, [1, 2, 0]]);
    }
  });

  it('rejects a call of next or return on another object', async () => {
    for (const method of ['next', 'return']) {
      const { message } = await rejectionOf(lib.chain([])[method].call({}));
      expect(message).to.include(`${method}: this must be an async iterator helper`);
    }
  });
});
