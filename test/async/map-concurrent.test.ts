import { setTimeout } from 'node:timers/promises';
import { expect } from 'chai';
import { count, mapConcurrent, toArray } from '../../src/async/index.js';
import {
  asyncSpy,
  forbidUnhandledRejections,
  manualSource,
  rejectionOf,
  settle,
  stateOf,
} from '../support/async-spy.js';
import { loadInRealm } from '../support/realm.js';
import { boom, endless } from '../support/spy.js';

const item = (value) => ({ value, done: false });
const finished = { value: undefined, done: true };

/** A pool whose callbacks wait until the test settles their `tasks`. */
function startPool(source, options) {
  const tasks = [];
  const fn = (_value, _index, signal) =>
    new Promise((resolve, reject) => tasks.push({ resolve, reject, signal }));
  return { tasks, pool: mapConcurrent(source, fn, options) };
}

describe('mapConcurrent', () => {
  forbidUnhandledRejections();

  for (const answer of ['end', 'fail']) {
    it(`stays finished when a read under way comes to ${answer} after the close`, async () => {
      const source = manualSource();
      const { tasks, pool } = startPool(source, { concurrency: 2 });
      const waiting = pool.next();
      await pool.return();
      await source[answer](boom);
      expect([await waiting, await pool.next(), tasks, source.closes]).to.deep.equal([
        finished,
        finished,
        [],
        1,
      ]);
    });
  }

  it('reads no more of the source after a break', async () => {
    const source = asyncSpy(Array(1000).fill(1));
    for await (const _ of mapConcurrent(source, settle, { concurrency: 3 })) break;
    const { reads } = source;
    await setTimeout(10);
    expect([reads <= 4, source.reads, source.closes]).to.deep.equal([true, reads, 1]);
  });

  it('closes without waiting for running tasks, aborts them, and drops their late rejections', async () => {
    const { pool, tasks } = startPool(asyncSpy(), { concurrency: 3 });
    const waiting = pool.next();
    await settle();
    expect([await pool.return(), await waiting]).to.deep.equal([finished, finished]);
    expect(tasks.map((task) => task.signal.aborted)).to.deep.equal([true, true, true]);
    for (const task of tasks) task.reject(boom);
  });

  it('refuses a limit of 0 instead of hanging', () => {
    expect(() => mapConcurrent([1], String, { concurrency: 0 })).to.throw(RangeError);
  });

  it('gives a finished result while the next read stalls, and makes one read at a time', async () => {
    const source = manualSource();
    const result = mapConcurrent(source, async (n) => -n, { concurrency: 4 }).next();
    await source.give(1);
    expect([await stateOf(result), source.pending.length]).to.deep.equal([item(-1), 1]);
  });

  it('holds no more items than its concurrency, also while the first one lags', async () => {
    const source = asyncSpy();
    const { pool, tasks } = startPool(source, { concurrency: 2 });
    const first = pool.next();
    await settle();
    tasks[1].resolve('b');
    expect([await stateOf(first), source.reads]).to.deep.equal(['pending', 2]);
    tasks[0].resolve('a');
    expect([await first, await pool.next()]).to.deep.equal([item('a'), item('b')]);
  });

  it('stops reading at an error, and surfaces it after the results before it', async () => {
    const source = manualSource();
    const { pool, tasks } = startPool(source, { concurrency: 9 });
    const first = pool.next();
    await source.give(1);
    await source.give(2);
    tasks[1].reject(boom);
    await settle();
    await source.give(3);
    expect([tasks.length, source.reads, tasks[0].signal.aborted]).to.deep.equal([2, 3, false]);
    tasks[0].resolve('a');
    expect([await first, await rejectionOf(pool.next())]).to.deep.equal([item('a'), boom]);
    expect([source.closes, tasks[0].signal.aborted]).to.deep.equal([1, false]);
  });

  it("puts the source's error after the results before it", async () => {
    const pool = mapConcurrent(asyncSpy(undefined, { throwAt: 1 }), (n) => setTimeout(5, n), {
      concurrency: 3,
    });
    expect([await pool.next(), await rejectionOf(pool.next())]).to.deep.equal([item(1), boom]);
  });

  it('gives results and errors as they settle when unordered', async () => {
    const { pool, tasks } = startPool(asyncSpy(), { concurrency: 3, ordered: false });
    const reads = [pool.next(), rejectionOf(pool.next()), pool.next()];
    await settle();
    tasks[2].resolve('c');
    tasks[1].reject(boom);
    expect(await Promise.all(reads)).to.deep.equal([item('c'), boom, finished]);
    expect(tasks[0].signal.aborted).to.equal(true);
  });

  it('leaves the signal alone when it runs to its end', async () => {
    const pool = mapConcurrent([1], (_value, _index, signal) => signal, { concurrency: 2 });
    const [signal] = await toArray(pool);
    await pool.return();
    expect(signal.aborted).to.equal(false);
  });

  it('prints no listener warning for 100 callbacks that pass their signal to a timer', async () => {
    const warnings = [];
    const note = (warning) => warnings.push(warning.name);
    process.on('warning', note);
    const wait = (n, _, signal) => setTimeout(5, n, { signal });
    expect(await count(mapConcurrent(Array(100).keys(), wait, { concurrency: 100 }))).to.equal(100);
    await settle();
    process.off('warning', note);
    expect(warnings).to.deep.equal([]);
  });

  it('passes no signal where there is no AbortController', async () => {
    const realm = loadInRealm('src/async/index.ts');
    realm.run(
      'var result; void entry.toArray(entry.mapConcurrent([1], (n, i, signal) => [n, i, signal], { concurrency: 1 })).then((items) => (result = items))',
    );
    await settle();
    expect(realm.run('result')).to.deep.equal([[1, 0, undefined]]);
  });

  it('looks for AbortController at each call, since it may be shimmed late', async () => {
    const { AbortController } = globalThis;
    const signals = mapConcurrent([1, 2, 3], (_n, _i, signal) => signal, { concurrency: 1 });
    globalThis.AbortController = undefined;
    const first = await signals.next().finally(() => (globalThis.AbortController = AbortController));
    expect([first.value, (await toArray(signals)).at(-1).aborted]).to.deep.equal([undefined, false]);
  });

  it('takes a very large concurrency', async () => {
    const pool = mapConcurrent(endless(), (n) => (n ? n : setTimeout(50, n)), { concurrency: 50_000 });
    expect((await toArray(pool, Array(60_000))).at(-1)).to.equal(59_999);
  });
});
