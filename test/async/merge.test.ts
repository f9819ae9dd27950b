/* oxlint-disable unicorn/no-thenable -- a query builder is one */
import { EventEmitter, on } from 'node:events';
import { runInNewContext } from 'node:vm';
import { expect } from 'chai';
import { chain, first, merge, take, toArray } from '../../src/async/index.js';
import {
  asyncSpy,
  drain,
  forbidUnhandledRejections,
  manualSource,
  rejectionOf,
  settle,
  stateOf,
} from '../support/async-spy.js';
import { forever, sleep } from '../support/clock.js';
import { countAlive } from '../support/garbage.js';
import { boom, closingError, endless, spy, thrownBy } from '../support/spy.js';

const item = (value) => ({ value, done: false });
const finished = { value: undefined, done: true };
const several = (length, create) => Array.from({ length }, (_, i) => create(i));

describe('merge', () => {
  forbidUnhandledRejections();

  it('closes all of six sources when it is left, each once, though a close fails', async () => {
    const failToClose = () => {
      throw closingError;
    };
    for (const open of [merge, (sources) => chain(new Set(sources)).merge()]) {
      const sources = several(6, (i) => asyncSpy(undefined, i === 1 ? { onReturn: failToClose } : {}));
      expect(await rejectionOf(first(open(sources)))).to.equal(closingError);
      for (const { log } of sources)
        expect(log.filter((entry) => entry !== 'next')).to.deep.equal(['get next', 'return', 'closed']);
    }
  });

  it('loses neither of two items that are ready in the same tick', async () => {
    const [a, b] = several(2, manualSource);
    const merged = merge([a, b]);
    const read = merged.next();
    await Promise.all([b.give('b'), a.give('a')]);
    expect([await read, await merged.next()]).to.deep.equal([item('b'), item('a')]);
  });

  it('keeps the error of a read made ahead for its turn, or drops it at a close', async () => {
    for (const isClosed of [false, true]) {
      const [a, b, c] = several(3, manualSource);
      const merged = merge([a, b, c]);
      const read = merged.next();
      await a.give(1);
      await b.give(2);
      await a.fail(boom);
      await c.give(3);
      expect(await read).to.deep.equal(item(1));
      if (isClosed) expect(await merged.return()).to.deep.equal(finished);
      else expect([await merged.next(), await rejectionOf(merged.next())]).to.deep.equal([item(2), boom]);
      expect([a, b, c].map(({ reads, closes }) => [reads, closes])).to.deep.equal([
        [2, 0],
        [1, 1],
        [1, 1],
      ]);
    }
  });

  it('keeps no old items alive for a quiet source beside a busy one', async () => {
    const references = [];
    const busy = { next: async () => ({ value: references[references.push(new WeakRef({})) - 1].deref() }) };
    const merged = merge([manualSource(), busy]);
    for (let i = 0; i < 1000; i++) await merged.next();
    expect(await countAlive(references, 3)).to.be.at.most(3);
    await merged.return();
  });

  it('starves no source beside an endless one, and reads each one item ahead', async () => {
    const slow = asyncSpy([...'abc']);
    const merged = merge([endless(), slow]);
    await merged.next();
    await settle();
    expect(slow.reads).to.equal(1);
    expect(await toArray(take(merged, 20))).to.include.members([...'abc']);
  });

  it('has at most `concurrency` open, and opens the next when one ends, asked or not', async () => {
    const sources = several(4, manualSource);
    const list = spy(sources);
    const merged = merge(list, { concurrency: 2 });
    const read = merged.next();
    await sources[0].give(1);
    expect([await read, list.reads]).to.deep.equal([item(1), 2]);
    await sources[1].end();
    await merged.return();
    expect([list.reads, list.closes, ...sources.map(({ closes }) => closes)]).to.deep.equal([
      3, 1, 1, 0, 1, 0,
    ]);
  });

  it('gives items while the next source is still on its way, and closes that one when it comes', async () => {
    const [list, late] = [manualSource(), asyncSpy()];
    const merged = merge(list);
    const read = merged.next();
    await list.give([1]);
    expect(await stateOf(read)).to.deep.equal(item(1));
    await merged.return();
    await list.give(late);
    expect([list.closes, late.reads, late.closes]).to.deep.equal([1, 0, 1]);
  });

  it('takes promises of sources, none at all, and endlessly many', async () => {
    expect(await toArray(merge([[1], settle().then(() => [2])]))).to.deep.equal([1, 2]);
    expect(await toArray(merge([]))).to.deep.equal([]);
    expect(
      await chain(endless())
        .map((n) => [n])
        .merge()
        .take(3)
        .toArray(),
    ).to.deep.equal([0, 1, 2]);
  });

  it('closes the open sources when the list of them fails, or has a string or no source', async () => {
    const lists = [
      [(open) => spy([open], { throwAt: 1 }), 'boom'],
      [
        (open) => [open, 'ab'],
        'merge: each source must be an iterable object (wrap a string in an array), got "ab"',
      ],
      [(open) => [open, 42], 'merge: each source must be an iterable or an iterator, got 42'],
    ];
    for (const [listWith, message] of lists) {
      const open = manualSource();
      expect([(await rejectionOf(drain(merge(listWith(open))))).message, open.closes]).to.deep.equal([
        message,
        1,
      ]);
    }
  });

  for (const [form, open] of Object.entries({
    function: merge,
    chain: (list, options) => chain(list).merge(options),
  })) {
    it(`races the promises of an array with a concurrency above 1 (${form})`, async () => {
      for (const concurrency of [2, Infinity])
        expect(
          await toArray(open([sleep(20, ['slow']), sleep(1, ['fast']), ['now']], { concurrency })),
        ).to.deep.equal(['now', 'fast', 'slow']);
    });

    it(`keeps the order of an array with a concurrency of 1 (${form})`, async () => {
      const query = { then: (resolve) => resolve(['lazy']) };
      const list = [sleep(20, ['slow']), sleep(1, ['fast']), query, ['now']];
      expect(await toArray(open(list, { concurrency: 1 }))).to.deep.equal(['slow', 'fast', 'lazy', 'now']);
    });

    it(`keeps a rejection for its turn with a concurrency of 1, and closes the rest (${form})`, async () => {
      const rest = asyncSpy();
      const list = [
        sleep(20, ['head']),
        Promise.reject(boom),
        Promise.reject(closingError),
        Promise.resolve(rest),
      ];
      const merged = open(list, { concurrency: 1 });
      expect([await merged.next(), await rejectionOf(merged.next())]).to.deep.equal([item('head'), boom]);
      expect([rest.reads, rest.closes]).to.deep.equal([0, 1]);
    });

    it(`closes what waits behind a promise, and what that brings later, with a concurrency of 1 (${form})`, async () => {
      let bring;
      const sources = several(3, () => asyncSpy());
      const head = new Promise((resolve) => (bring = resolve));
      const list = [head, sources[1], Promise.resolve(sources[2]), head.then(() => Promise.reject(boom))];
      const merged = open(list, { concurrency: 1 });
      const read = merged.next();
      await settle();
      await merged.return();
      expect([await read, ...sources.map(({ closes }) => closes)]).to.deep.equal([finished, 0, 1, 1]);
      bring(sources[0]);
      await settle();
      expect(sources.map(({ reads, closes }) => [reads, closes])).to.deep.equal(Array(3).fill([0, 1]));
    });

    it(`hears a rejection behind a slow promise, also before the first read (${form})`, async () => {
      const merged = open([forever(), Promise.reject(boom), Promise.reject(closingError)]);
      await settle();
      expect(await rejectionOf(merged.next())).to.equal(boom);
    });

    it(`closes the iterators of an array that it has not reached (${form})`, async () => {
      const emitter = new EventEmitter();
      await open([on(emitter, 'x'), on(emitter, 'x')]).return();
      expect(emitter.eventNames()).to.deep.equal([]);
    });
  }

  it('closes a promised source that comes after the close, and drops a late rejection', async () => {
    const late = asyncSpy();
    const list = [sleep(5, late), sleep(5).then(() => Promise.reject(boom))];
    const merged = merge(list);
    const read = merged.next();
    await merged.return();
    await sleep(20);
    expect([await read, late.reads, late.closes]).to.deep.equal([finished, 0, 1]);
  });

  it('starts a lazy thenable once, and only when it is read', async () => {
    let runs = 0;
    const query = { then: (resolve) => resolve([++runs]) };
    await merge([query]).return();
    const closedAtOnce = merge([query]);
    await Promise.all([closedAtOnce.next(), closedAtOnce.return()]);
    expect(await toArray(merge([query]))).to.deep.equal([1]);
  });

  it('starts no lazy thenable after return, at whatever tick that comes', async () => {
    for (let ticks = 0; ticks < 12; ticks++) {
      const log = [];
      const merged = merge([{ then: (resolve) => resolve([log.push('started')]) }]);
      merged.next();
      for (let i = 0; i < ticks; i++) await undefined;
      log.push('return');
      await merged.return().then(settle);
      expect(log.at(-1)).to.equal('return');
    }
  });

  it('has no more lazy thenables under way than its concurrency', async () => {
    let [started, running, most] = [0, 0, 0];
    const query = {
      then: (resolve) => (
        started++,
        (most = Math.max(most, ++running)),
        sleep(1).then(() => resolve([running--]))
      ),
    };
    expect([await chain(Array(9).fill(query)).merge({ concurrency: 2 }).count(), most]).to.deep.equal([9, 2]);
    await first(merge(Array(9).fill(query), { concurrency: 1 }));
    expect(started).to.be.within(10, 11);
  });

  it('takes an heir of Promise with its own then for lazy, and keeps such in their order', async () => {
    const started = [];
    class Query extends Promise {
      then(resolve) {
        resolve([started.push(this.id) && this.id]);
      }
    }
    const query = (id) => Object.assign(new Query(() => {}), { id });
    await merge([query('never')]).return();
    expect(await toArray(merge([query('a'), ['b'], query('c')], { concurrency: 1 }))).to.deep.equal([
      ...'abc',
    ]);
    expect(started).to.deep.equal([...'ac']);
  });

  it("races another realm's promises, and keeps no source that has ended", async () => {
    const references = [];
    const query = { then: (resolve) => resolve(references[references.push(new WeakRef([1])) - 1].deref()) };
    const foreign = several(2, () => runInNewContext('new Promise(() => {})'));
    const merged = merge([...foreign, ...Array(50).fill(query)], { concurrency: 2 });
    for (let i = 0; i < 50; i++) await merged.next();
    expect(await countAlive(references, 2)).to.be.at.most(2);
    await merged.return();
  });

  it('keeps the order of the sources that are at hand, and closes one that stands twice once', async () => {
    expect(await toArray(merge([Promise.resolve([1, 2]), [3]], { concurrency: 1 }))).to.deep.equal([1, 2, 3]);
    for (const rest of [[], [forever()]]) {
      const source = asyncSpy();
      await first(merge([source, source, ...rest], { concurrency: 1 }));
      expect(source.closes).to.equal(1);
    }
  });

  it('sees what is added to an array of promises, to read it or to close it', async () => {
    const [list, unreached] = [[Promise.resolve([1, 2])], asyncSpy()];
    const merged = merge(list, { concurrency: 1 });
    await merged.next();
    list.push([3, 4]);
    expect([await merged.next(), await merged.next()]).to.deep.equal([item(2), item(3)]);
    list.push(unreached);
    await merged.return();
    expect(unreached.closes).to.equal(1);
  });

  it('says how to pass two sources', () => {
    expect(thrownBy(() => merge([[1]], [[2]])).message).to.include('write merge([a, b])');
  });
});
