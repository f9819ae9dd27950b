import { spawn } from 'node:child_process';
import { EventEmitter, on, once } from 'node:events';
import { expect } from 'chai';
import { batch, chain, timeout, toArray } from '../../src/async/index.js';
import {
  asyncSpy,
  forbidUnhandledRejections,
  manualSource,
  rejectionOf,
  settle,
  stateOf,
} from '../support/async-spy.js';
import { forever, sleep, withClock } from '../support/clock.js';
import { boom, withProperty } from '../support/spy.js';

const item = (value) => ({ value, done: false });
const finished = { value: undefined, done: true };

/** A test on fake timers, which also fails if it leaves one. */
const timed = (title, action) =>
  it(title, () =>
    withClock(async (clock) => {
      await action(clock);
      expect(clock.countTimers()).to.equal(0);
    }),
  );

describe('batch', () => {
  forbidUnhandledRejections();

  timed('reads not one item more than a full batch', async () => {
    for (const size of [1, 2]) {
      const source = asyncSpy();
      const { value } = await batch(source, { size, maxWait: 50 }).next();
      await settle();
      expect([value.length, source.reads]).to.deep.equal([size, size]);
    }
  });

  timed('holds no row until the next one comes: it waits maxWait from the first', async (clock) => {
    const source = manualSource();
    const read = batch(source, { size: 9, maxWait: 50 }).next();
    await clock.tickAsync(500);
    await source.give(1);
    await clock.tickAsync(49);
    await source.give(2);
    expect(await stateOf(read)).to.equal('pending');
    await clock.tickAsync(1);
    expect(await stateOf(read)).to.deep.equal(item([1, 2]));
  });

  timed(
    'begins the next batch with a read that outlasts its own, and then reads only when asked',
    async (clock) => {
      const source = manualSource();
      const batches = batch(source, { size: 9, maxWait: 50 });
      const read = batches.next();
      await source.give(1);
      await clock.tickAsync(50);
      await source.give(2);
      await clock.tickAsync(50);
      expect([await read, source.reads]).to.deep.equal([item([1]), 2]);
      expect(await stateOf(batches.next())).to.deep.equal(item([2]));
    },
  );

  timed('takes what the source has ready into a batch that is overdue', async (clock) => {
    const emitter = new EventEmitter();
    for (let n = 0; n < 65; n++) setTimeout(() => emitter.emit('item'), 10 * n + 1);
    const sizes = chain(on(emitter, 'item'))
      .batch({ maxWait: 45 })
      .map((some) => sleep(200, some.length))
      .toArray([0, 0, 0, 0]);
    for (let ms = 0; ms < 900; ms++) await clock.tickAsync(1).then(settle);
    expect(await sizes).to.deep.equal([5, 20, 20, 20]);
  });

  timed('needs only one of size and maxWait', async (clock) => {
    expect(await toArray(batch([1, 2, 3], { size: 2 }))).to.deep.equal([[1, 2], [3]]);
    const source = manualSource();
    const read = batch(source, { maxWait: 50 }).next();
    await source.give(1);
    await source.give(2);
    await clock.tickAsync(50);
    expect(await read).to.deep.equal(item([1, 2]));
  });

  it('gives an overdue batch where there is no setImmediate', async () => {
    const source = manualSource();
    const batches = batch(source, { maxWait: 0 });
    await Promise.all([batches.next(), source.give(1)]);
    await source.give(2);
    await sleep(5);
    expect(await withProperty(globalThis, 'setImmediate', undefined, () => batches.next())).to.deep.equal(
      item([2]),
    );
  });

  timed('gives its rows when the source fails, and then the error', async () => {
    const batches = batch(asyncSpy(undefined, { throwAt: 3 }), { size: 2, maxWait: 50 });
    expect([
      await batches.next(),
      await batches.next(),
      await rejectionOf(batches.next()),
      await batches.next(),
    ]).to.deep.equal([item([1, 2]), item([3]), boom, finished]);
  });

  timed('keeps the error of a read that outlasts its batch', async (clock) => {
    const source = manualSource();
    const batches = batch(source, { size: Infinity, maxWait: 0 });
    const read = batches.next();
    await source.give(1);
    await clock.tickAsync(0);
    await source.fail(boom);
    expect([await read, await rejectionOf(batches.next())]).to.deep.equal([item([1]), boom]);
  });

  timed('stops its timer at a close, and starts none for an item that comes after', async () => {
    const source = manualSource();
    const batches = batch(source, { size: 9, maxWait: 50 });
    const read = batches.next();
    await source.give(1);
    await batches.return();
    await source.give(2);
    expect([await read, source.reads, source.closes]).to.deep.equal([finished, 2, 1]);
  });
});

describe('timeout', () => {
  forbidUnhandledRejections();

  timed('covers the first read, and closes the source without waiting', async (clock) => {
    let closes = 0;
    const read = timeout({ next: forever, return: () => (closes++, forever()) }, 50).next();
    const outcome = read.catch((error) => error);
    await clock.tickAsync(49);
    expect(await stateOf(outcome)).to.equal('pending');
    await clock.tickAsync(1);
    const error = await stateOf(outcome);
    expect([error instanceof Error, String(error), closes]).to.deep.equal([
      true,
      'TimeoutError: timeout: a read took longer than 50 ms',
      1,
    ]);
  });

  timed("counts each read afresh, and not the reader's own time", async (clock) => {
    const items = chain([1, 2, 3])
      .map((n) => sleep(40, n))
      .timeout(50)
      .map((n) => sleep(500, n))
      .toArray();
    await clock.runAllAsync();
    expect(await items).to.deep.equal([1, 2, 3]);
  });

  const block = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);

  it('does not count the time for which the reader blocks a read made ahead', async () => {
    const child = spawn(process.execPath, ['-e', 'setInterval(() => console.log("line"), 20)']);
    try {
      await once(child.stdout, 'readable');
      const lines = chain(child.stdout).timeout(300).lines().mapConcurrent(String, { concurrency: 99 });
      expect(
        await lines
          .take(3)
          .tap(() => settle().then(() => block(400)))
          .count(),
      ).to.equal(3);
    } finally {
      child.kill();
    }
  });

  it('comes also while the thread is always busy', async () => {
    const busy = setInterval(() => block(10), 0);
    const errors = await Promise.all([0, 5].map((ms) => rejectionOf(timeout(manualSource(), ms).next())));
    clearInterval(busy);
    expect(errors.map(({ name }) => name)).to.deep.equal(['TimeoutError', 'TimeoutError']);
  });

  it('comes also on an engine that has no performance clock', async () => {
    const read = withProperty(globalThis, 'performance', undefined, () =>
      timeout({ next: forever }, 1).next(),
    );
    expect((await rejectionOf(read)).name).to.equal('TimeoutError');
  });

  timed('starts no timer for Infinity', async () => {
    expect(await stateOf(toArray(timeout(manualSource(), Infinity)))).to.equal('pending');
  });

  timed('is no normal end for a stage that buffers', async (clock) => {
    const items = rejectionOf(
      chain([1, 2])
        .mapConcurrent((n) => (n > 1 ? forever() : n), { concurrency: 2 })
        .timeout(50)
        .chunks(9)
        .toArray(),
    );
    await clock.runAllAsync();
    expect((await items).name).to.equal('TimeoutError');
  });
});
