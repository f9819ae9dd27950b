// Prints what the timed helpers do under the fake timers that its argument names. It is a program, since they are global.
import { EventEmitter, on } from 'node:events';
import { mock } from 'node:test';
import FakeTimers from '@sinonjs/fake-timers';
import { batch, first, timeout } from 'iterfuse/async';

const real = { setTimeout, clearTimeout, setImmediate };
const settle = () => new Promise((resolve) => real.setImmediate(resolve));
const sleep = (ms) => new Promise((resolve) => real.setTimeout(resolve, ms));

/** What `promise` comes to with no more fake time. */
function outcomeOf(promise) {
  return new Promise((resolve) => {
    const timer = real.setTimeout(resolve, 3000, 'hangs');
    promise
      .then(
        ({ value }) => resolve(value),
        ({ name }) => resolve(name),
      )
      .then(() => real.clearTimeout(timer));
  });
}

const fakes = {
  'node:test'() {
    mock.timers.enable();
    return { tick: (ms) => mock.timers.tick(ms), uninstall: () => mock.timers.reset() };
  },
  sinon: () => FakeTimers.install({ toNotFake: ['nextTick'] }),
  'sinon with the real clock': () => FakeTimers.install({ toNotFake: ['nextTick', 'performance'] }),
};
const install = fakes[process.argv[2]];
const stalled = { next: () => new Promise(() => {}) };

async function timeOut(clock, ms, realMs) {
  let isEarly = false;
  const read = timeout(stalled, ms).next();
  read.catch(() => (isEarly = true));
  clock.tick(ms - 1);
  await sleep(realMs);
  if (isEarly) return 'early';
  clock.tick(1);
  return outcomeOf(read);
}

async function takeBatches(clock) {
  const feed = new EventEmitter();
  const send = (...items) => (items.forEach((item) => feed.emit('item', item)), settle());
  const batches = batch(on(feed, 'item'), { maxWait: 10 });
  const opening = batches.next();
  await send(1);
  await sleep(20);
  await send(2);
  clock.tick(10);
  const onTime = await outcomeOf(opening);
  // The next batch begins with 3, and falls due while nobody asks.
  await send(3, 4, 5);
  clock.tick(10);
  return [onTime, await outcomeOf(batches.next())].map(String);
}

/** The close finds a generator in mid-read, and must give up on that by itself. */
async function takeFirstBatch(clock) {
  async function* quiet() {
    yield 1;
    await stalled.next();
  }
  const some = first(batch(quiet(), { maxWait: 10 }));
  await settle();
  clock.tick(10);
  return outcomeOf(some.then((value) => ({ value })));
}

/** A read that began on the real timers, and is answered under the fake ones, must leave no time-out behind. */
async function answerAcrossInstall() {
  const items = timeout([1, 2], 10);
  const read = items.next();
  const clock = install();
  await read;
  clock.uninstall();
  await sleep(100);
  return outcomeOf(items.next());
}

const clock = install();
const results = {
  timeouts: [await timeOut(clock, 1, 0), await timeOut(clock, 10, 20), await timeOut(clock, 60_000, 20)],
  batches: await takeBatches(clock),
  firstBatch: await takeFirstBatch(clock),
};
clock.uninstall();
console.log(JSON.stringify({ ...results, acrossInstall: await answerAcrossInstall() }));
