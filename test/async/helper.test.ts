// The iterator that an async helper returns.
import { spawnSync } from 'node:child_process';
import { expect } from 'chai';
import * as lib from '../../src/async/index.js';
import { asyncSpy, forbidUnhandledRejections, rejectionOf, settle } from '../support/async-spy.js';
import { loadInRealm } from '../support/realm.js';
import { boom } from '../support/spy.js';

const { chain } = lib;
const identity = (value) => value;

describe('an async helper', () => {
  forbidUnhandledRejections();

  it('keeps the error that is thrown in under yield*, and closes its source', async () => {
    const source = asyncSpy(undefined, { onReturn: () => ({}).missing() });
    const outer = (async function* () {
      yield* lib.map(source, identity);
    })();
    await outer.next();
    expect([await rejectionOf(outer.throw(boom)), source.log.at(-1)]).to.deep.equal([boom, 'closed']);
    expect(await rejectionOf(chain([]).throw.call({}))).to.be.instanceOf(TypeError);
  });

  it('works with a Symbol.asyncIterator that is shimmed after the library has loaded', async () => {
    const realm = loadInRealm(
      'src/async/index.ts',
      'Symbol = Object.assign(() => {}, { iterator: Symbol.iterator, for: Symbol.for })',
    );
    realm.run(`var results, iterable = (key) => ({ [key]: () => ({ next: async () => ({ value: 1 }) }) });
      var early = entry.chain(iterable('@@asyncIterator'));
      Symbol.asyncIterator = Symbol.for('Symbol.asyncIterator');
      var late = entry.map(iterable(Symbol.asyncIterator), String);
      var sources = [late[Symbol.asyncIterator](), early, iterable('@@asyncIterator')];
      void Promise.all(sources.map((source) => entry.first(source))).then((all) => (results = all))`);
    await settle();
    expect(realm.run('results')).to.deep.equal(['1', 1, 1]);
  });

  it('settles, as all later ones do, after the stack has overflowed in it', () => {
    // In a process of its own, as Node prints a notice for each promise that it rejects with no stack left.
    const program = `import { chain } from 'iterfuse/async';
      const helpers = Array.from({ length: 300 }, () => chain([1, 2]).map(String).take(9));
      const reads = [];
      (function overflow() {
        try {
          overflow();
        } catch {
          if (reads.length < helpers.length) throw reads.push(helpers[reads.length].next());
        }
      })();
      process.on('unhandledRejection', () => {});
      const outcomes = await Promise.allSettled(reads);
      await Promise.allSettled(helpers.map((helper) => helper.toArray()));
      console.log(outcomes.some(({ reason }) => reason instanceof RangeError), await chain([1, 2]).map(String).join());`;
    const { stdout } = spawnSync(process.execPath, ['--input-type=module', '-e', program], {
      encoding: 'utf8',
    });
    expect(stdout).to.equal('true 1,2\n');
  });

  const failLater = async () => {
    await settle();
    throw new Error('failed');
  };
  const failNow = () => ({}).missing();
  const places = {
    map: (items, fn) => items.map(fn).filter(Boolean).toArray(),
    'a consumer': (items, fn) => items.forEach(fn),
    'a stage before abortable': (items, fn) => items.map(fn).abortable(new AbortController().signal).count(),
    'a stage before batch': (items, fn) => items.map(fn).batch({ size: 2, maxWait: Infinity }).count(),
    mapConcurrent: (items, fn) => items.mapConcurrent(fn, { concurrency: 1 }).count(),
  };
  for (const [place, run] of Object.entries(places)) {
    it(`names the function that awaits it in the stack of an error in ${place}`, async () => {
      async function awaitingCaller(fn) {
        await run(chain(asyncSpy()), fn);
      }
      for (const fn of [failNow, failLater])
        expect((await rejectionOf(awaitingCaller(fn))).stack).to.include('awaitingCaller');
    });
  }

  it('runs a chain of 20,000 stages', async () => {
    const source = asyncSpy();
    const long = Array(10_000)
      .fill()
      .reduce((items) => items.map((n) => n + 1).filter(Boolean), chain(source));
    expect([await long.toArray([0, 0]), source.closes]).to.deep.equal([[10_001, 10_002], 1]);
  });
});
