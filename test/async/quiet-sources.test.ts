// Real sources that go quiet, and whose own iterators queue `return()` behind a read.
import { expect } from 'chai';
import * as lib from '../../src/async/index.js';
import { forbidUnhandledRejections, rejectionOf, settle, stateOf } from '../support/async-spy.js';
import { forever, sleep, withClock } from '../support/clock.js';
import { loadInRealm } from '../support/realm.js';
import { boom, explode } from '../support/spy.js';
import { streams } from '../support/quiet-streams.js';

const { abortable, chain, first, flatMap, mapConcurrent, take, toArray } = lib;
const identity = (value) => value;
const finished = { value: undefined, done: true };

const exits = {
  'a break from mapConcurrent': async (source) => {
    for await (const _ of mapConcurrent(source, identity, { concurrency: 2 })) break;
  },
  "an error of mapConcurrent's callback": async (source) =>
    expect(
      await rejectionOf(toArray(mapConcurrent(source, () => settle().then(explode), { concurrency: 2 }))),
    ).to.equal(boom),
  'a break from merge': (source) => first(lib.merge([source])),
  'a break from batch': (source) => first(lib.batch(source, { size: 2, maxWait: 1 })),
};

for (const [kind, create] of Object.entries(streams)) {
  describe(`${kind} that goes quiet is let go at once`, () => {
    forbidUnhandledRejections();

    const allExits = {
      ...exits,
      'take(0)': (source) => toArray(take(source, 0)),
      'a bad argument': (source) => rejectionOf(lib.some(source, 42)),
      'a bad option of merge': async (source) =>
        expect(() => lib.merge([source], { concurrency: 0 })).to.throw(RangeError),
      'a failed write of readInto': (source) => rejectionOf(lib.readInto(source, Object.freeze([0]))),
      'a signal that has aborted': (source) => rejectionOf(toArray(abortable(source, AbortSignal.abort()))),
      'an abort during a read': (source) => rejectionOf(toArray(abortable(source, AbortSignal.timeout(5)))),
      'a time-out': (source) => rejectionOf(toArray(lib.timeout(source, 5))),
      'a close of merge before it began': (source) => chain([source]).merge().take(0).count(),
      'a close of merge before it got there': (source) =>
        first(lib.merge([[1, 2], source], { concurrency: 1 })),
      'a close of merge before it began a promise of it': (source) =>
        lib.merge([Promise.resolve(source)]).return(),
      'a close of merge while it waits for room, behind a promise': (source) =>
        first(lib.merge([[1, 2], source, forever()], { concurrency: 1 })),
      "a close of merge before it began a helper's items": (source) =>
        lib.merge([lib.map(source, identity)]).return(),
      'an exit from concat': (source) => first(lib.concat(source)),
      "an exit from flatMap's result": (source) => first(flatMap([1], () => source)),
      "an exit from pipe's result": (source) =>
        chain([])
          .pipe(() => source)
          .first(),
      'return during a read, which ends that read': async (source) => {
        const helper = chain(source);
        await helper.next();
        const read = helper.next();
        await settle();
        expect([await helper.return(), await read]).to.deep.equal([finished, finished]);
      },
    };
    for (const [exit, run] of Object.entries(allExits)) {
      it(`after ${exit}`, async () => {
        const { source, isLetGo } = create();
        await run(source);
        expect(isLetGo()).to.equal(true);
      });
    }
  });
}

describe('a generator that goes quiet', () => {
  forbidUnhandledRejections();

  async function* quiet(pause, log = []) {
    try {
      yield 1;
      await pause();
      yield 2;
    } finally {
      log.push('closed');
    }
  }

  for (const [exit, run] of Object.entries(exits)) {
    it(`gets 100 ms after ${exit}, and is then left to finish alone`, () =>
      withClock(async (clock) => {
        const log = [];
        const result = run(quiet(() => sleep(500), log)).then(() => 'left');
        await settle().then(settle);
        await clock.tickAsync(99);
        expect(await stateOf(result)).to.equal('pending');
        await clock.tickAsync(3);
        expect([await stateOf(result), log]).to.deep.equal(['left', []]);
        await clock.tickAsync(400);
        expect(log).to.deep.equal(['closed']);
      }));

    it(`is awaited after ${exit} if it answers in time, and no timer is left`, () =>
      withClock(async (clock) => {
        const log = [];
        const result = run(quiet(() => sleep(20), log)).then(() => [...log]);
        await clock.tickAsync(20);
        expect([await stateOf(result), clock.countTimers()]).to.deep.equal([['closed'], 0]);
      }));
  }

  for (const [exit, run] of Object.entries(exits).filter(([exit]) => exit.includes('break'))) {
    it(`has all the time for its close after ${exit} if it answers in time, and its error is heard`, () =>
      withClock(async (clock) => {
        async function* slowToClose() {
          try {
            yield* quiet(() => sleep(20));
          } finally {
            await sleep(150).then(explode);
          }
        }
        const result = rejectionOf(run(slowToClose()));
        await clock.runAllAsync();
        expect(await result).to.equal(boom);
      }));
  }

  it('is awaited however long its close takes, if no read is under way', () =>
    withClock(async (clock) => {
      const source = { next: async () => ({ value: 1 }), return: () => sleep(500, {}) };
      const pool = mapConcurrent(source, identity, { concurrency: 1 });
      await pool.next();
      await settle();
      const returned = pool.return();
      await clock.tickAsync(499);
      expect(await stateOf(returned)).to.equal('pending');
      await clock.tickAsync(1);
      expect(await stateOf(returned)).to.deep.equal(finished);
    }));

  it('is awaited where there are no timers', async () => {
    const realm = loadInRealm('src/async/index.ts');
    realm.run(`var result, reads = 0;
      var source = { next: () => (reads++ ? new Promise(() => {}) : { value: 1 }), return: () => ({}) };
      void entry.first(entry.mapConcurrent(source, String, { concurrency: 2 })).then((item) => (result = item))`);
    await settle();
    expect(realm.run('[result, reads]')).to.deep.equal(['1', 2]);
  });

  it('leaves no timer behind an abort', () =>
    withClock(async (clock) => {
      const controller = new AbortController();
      const items = chain(quiet(forever))
        .mapConcurrent(identity, { concurrency: 2 })
        .abortable(controller.signal)
        .toArray();
      await settle();
      controller.abort(boom);
      expect([await stateOf(items), clock.countTimers()]).to.deep.equal([boom, 0]);
    }));
});
