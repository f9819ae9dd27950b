/* oxlint-disable unicorn/no-thenable -- helpers must await any thenable */
import { inspect } from 'node:util';
import { expect } from 'chai';
import * as lib from '../../src/async/index.js';
import * as ops from '../../src/compose/ops/index.js';
import {
  asyncSpy as createAsyncSpy,
  drain,
  forbidUnhandledRejections,
  manualSource,
  rejectionOf,
  settle,
  stateOf,
} from '../support/async-spy.js';
import { countAlive } from '../support/garbage.js';
import {
  adapters,
  asyncOnly,
  combiners,
  consumers,
  splitters,
  takesCallback,
} from '../support/helper-table.js';
import { reachableFrom } from '../support/reachable.js';
import { boom, closingError, explode, spy as createSpy, thrownBy } from '../support/spy.js';

const identity = (value) => value;
const finished = { value: undefined, done: true };
const failToClose = {
  onReturn() {
    throw closingError;
  },
};
const slowly =
  (fn) =>
  (...args) =>
    settle().then(() => fn(...args));

/** The spies, with their numbers turned into what the row's helper takes. */
function spiesFor({ feed = identity }) {
  const feeding =
    (create) =>
    (items = [1, 2, 3, 4, 5].map(feed), options = undefined) =>
      create(items, options);
  return { feed, asyncSpy: feeding(createAsyncSpy), spy: feeding(createSpy) };
}

function formsOf(name, row) {
  if (row.helperOf) return { function: (source, args) => row.helperOf(lib[name](source, ...args)) };
  if (row.takes) return { function: (source) => lib[name](...row.takes(source)) };
  return {
    function: (source, args) => lib[name](source, ...args),
    chain: (source, args) => lib.chain(source)[name](...args),
  };
}

function rulesForAll(name, row, form, apply) {
  const { feed, asyncSpy, spy } = spiesFor(row);
  const isLazy = 'first' in row;
  const finish = async (source, args) => (isLazy ? drain(apply(source, args)) : apply(source, args));
  const run = (source, wrap = identity) => finish(source, row.args?.(wrap));

  it('gives its result, fetches next once, and neither closes an ended source nor shows its final value', async () => {
    const source = asyncSpy();
    expect(await run(source)).to.deep.equal(row.gives);
    expect(source.log).to.deep.equal([
      'get next',
      ...(row.alwaysStops ? ['next', 'return', 'closed'] : Array(6).fill('next')),
    ]);
  });

  it('gives the same for a sync source, whose values it awaits', async () => {
    const promises = () => [1, 2, 3, 4, 5].map((n) => Promise.resolve(feed(n)));
    expect([await run(promises()), await run(spy(promises()))]).to.deep.equal([row.gives, row.gives]);
  });

  it('does not close a source that failed', async () => {
    for (const create of [asyncSpy, spy]) {
      const source = create(undefined, { throwAt: row.alwaysStops ? 0 : 2 });
      expect([await rejectionOf(run(source)), source.closes]).to.deep.equal([boom, 0]);
    }
  });

  it('closes a sync source whose value rejects', async () => {
    const source = spy([{ then: (_, reject) => reject(boom) }], failToClose);
    expect([await rejectionOf(run(source)), source.closes]).to.deep.equal([boom, 1]);
  });

  for (const [args, Kind, message] of row.bad ?? []) {
    it(`${isLazy ? 'starts the close and throws' : 'closes, then rejects'}: ${message}`, async () => {
      const source = asyncSpy(undefined, failToClose);
      const error = isLazy ? thrownBy(() => apply(source, args)) : await rejectionOf(apply(source, args));
      expect([error.constructor, error.message]).to.deep.equal([Kind, `${name}: ${message}`]);
      expect(source.log).to.deep.equal([
        ...(form === 'chain' ? ['get next'] : []),
        'return',
        ...(isLazy ? [] : ['closed']),
      ]);
    });
  }

  if (form === 'function' && !row.takes) {
    it('refuses what is no source', async () => {
      const call = () => apply(42, row.args(identity));
      const error = isLazy ? thrownBy(call) : await rejectionOf(call());
      expect(error.message).to.equal(`${name}: source must be an iterable or an iterator, got 42`);
    });
  }

  if (row.stops) {
    const [args, reads] = row.stops;
    it('reads no more than it needs, and awaits one close', async () => {
      const source = asyncSpy();
      await finish(source, args);
      expect(source.log).to.deep.equal(['get next', ...Array(reads).fill('next'), 'return', 'closed']);
    });

    it('lets a closing error through on an early exit', async () => {
      expect(await rejectionOf(finish(asyncSpy(undefined, failToClose), args))).to.equal(closingError);
    });
  }

  if (takesCallback(row)) {
    it('awaits its callbacks, one at a time, with no this', async () => {
      const log = [];
      const wrap = (fn) =>
        function (...args) {
          log.push(this);
          return { then: (resolve) => settle().then(() => resolve((log.push('end'), fn(...args)))) };
        };
      expect(await run(asyncSpy(), wrap)).to.deep.equal(row.gives);
      expect(log)
        .to.include('end')
        .and.deep.equal(log.map((_, i) => (i % 2 ? 'end' : undefined)));
    });

    for (const [how, fail] of Object.entries({ throws: explode, rejects: slowly(explode) })) {
      it(`awaits one close when the callback ${how}, and the callback's error wins`, async () => {
        const source = asyncSpy(undefined, failToClose);
        expect(await rejectionOf(run(source, () => fail))).to.equal(boom);
        expect(source.log).to.deep.equal(['get next', 'next', 'return', 'closed']);
      });
    }
  }
}

function rulesForLazy(row, apply) {
  const { feed, asyncSpy } = spiesFor(row);
  const open = (source, wrap = identity) => apply(source, row.args?.(wrap));

  it('reads nothing before the first next, and then only what that needs', async () => {
    const source = asyncSpy();
    const helper = open(source);
    await settle();
    expect(source.reads).to.equal(0);
    expect(await helper.next()).to.deep.equal({ value: row.gives[0], done: false });
    await settle();
    expect(source.reads).to.equal(row.first);
  });

  it('queues overlapping reads', async () => {
    const helper = open(asyncSpy(), slowly);
    const results = await Promise.all([...row.gives, 0, 0].map(() => helper.next()));
    expect(results).to.deep.equal([
      ...row.gives.map((value) => ({ value, done: false })),
      finished,
      finished,
    ]);
  });

  for (const isStarted of [false, true]) {
    it(`closes once on return ${isStarted ? 'after' : 'before'} the first read, and stays finished`, async () => {
      const source = asyncSpy();
      const helper = open(source);
      if (isStarted) await helper.next();
      const log = [...source.log, ...(row.opensLate && !isStarted ? [] : ['return', 'closed'])];
      expect(await Promise.all([helper.return('x'), helper.return(), helper.next()])).to.deep.equal([
        finished,
        finished,
        finished,
      ]);
      expect(source.log).to.deep.equal(log);
    });
  }

  it('closes at once during a stalled read, ends the other calls, and reads no more', async () => {
    const source = manualSource();
    const helper = open(source);
    const [underWay, waiting] = [helper.next(), helper.next()];
    await settle();
    const returned = helper.return();
    expect(source.closes).to.equal(1);
    expect(await Promise.all([waiting, returned, helper.next()].map(stateOf))).to.deep.equal([
      finished,
      finished,
      finished,
    ]);
    await source.give(feed(1));
    expect(await stateOf(underWay)).to.be.deep.oneOf([finished, { value: row.gives[0], done: false }]);
    expect([source.reads, source.closes]).to.deep.equal([1, 1]);
  });

  it('stays finished after the end, after an error and after a closing error', async () => {
    const sources = [asyncSpy(), asyncSpy(undefined, { throwAt: 0 }), asyncSpy(undefined, failToClose)];
    const helpers = sources.map((source) => open(source));
    await drain(helpers[0]);
    expect(await rejectionOf(helpers[1].next())).to.equal(boom);
    await helpers[2].next();
    expect(await rejectionOf(helpers[2].return())).to.equal(closingError);
    const logs = sources.map((source) => [...source.log]);
    for (const helper of helpers)
      expect([await helper.next(), await helper.return()]).to.deep.equal([finished, finished]);
    expect(sources.map((source) => source.log)).to.deep.equal(logs);
  });

  it('is opaque, works frozen, and is disposable', async () => {
    const source = asyncSpy();
    const helper = Object.freeze(open(source));
    await helper.next();
    expect([reachableFrom(helper), inspect(helper)]).to.deep.equal([[], 'Object [Async Iterator Helper] {}']);
    expect(await rejectionOf(Object.create(helper).next())).to.be.instanceOf(TypeError);
    expect([await helper[Symbol.asyncDispose](), source.log.at(-1)]).to.deep.equal([undefined, 'closed']);
  });

  it('lets go of its source, callback and items once finished', async () => {
    const references = [];
    const track = (value) => (references.push(new WeakRef(value)), value);
    const endings = [
      drain,
      (helper) => helper.return(),
      (helper) => helper.next().then(() => helper.return()),
    ];
    const helpers = endings.map(() =>
      open(track(asyncSpy([1, 2, 3, 4, 5].map((n) => feed(track(Object(n)))))), (fn) =>
        track((...args) => fn(...args)),
      ),
    );
    await Promise.all(endings.map((end, i) => end(helpers[i]).then(() => {})));
    expect(await countAlive(references)).to.equal(0);
    expect(helpers).to.have.length(3);
  });
}

describe('the rules, for async helpers', () => {
  forbidUnhandledRejections();
  const table = { ...adapters, ...consumers, ...asyncOnly, concat: combiners.concat, tee: splitters.tee };

  for (const [name, row] of Object.entries(table)) {
    for (const [form, apply] of Object.entries(formsOf(name, row))) {
      describe(`${name} (${form})`, () => {
        rulesForAll(name, row, form, apply);
        if ('first' in row) rulesForLazy(row, apply);
      });
    }
  }

  describe('peek', () => {
    const row = splitters.peek;
    const open = async (source, args) => row.helperOf(await lib.peek(source, ...args));
    // It gives a promise, so it is held to the rules as a consumer that reads its helper.
    const { first: _first, ...asConsumer } = row;
    for (const count of [0, 2, 9])
      rulesForAll('peek', { ...asConsumer, args: () => [count] }, 'function', async (source, args) =>
        drain(await open(source, args)),
      );
  });

  it('cover every export and chain method, with a twin for each one-source sync helper', () => {
    const oneSource = [...Object.keys(ops), ...Object.keys(asyncOnly)];
    expect(Object.keys(table)).to.have.members([...oneSource, 'concat', 'tee']);
    expect(Object.keys(lib)).to.have.members([...oneSource, 'concat', 'tee', 'peek', 'chain']);
    expect(Object.getOwnPropertyNames(Object.getPrototypeOf(lib.chain([])))).to.have.members([
      ...oneSource,
      'pipe',
    ]);
  });
});
