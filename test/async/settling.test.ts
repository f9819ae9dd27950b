// Random chains on fake timers, over sources that go quiet or queue `return()`, cut short at any time.
import { getEventListeners } from 'node:events';
import { expect } from 'chai';
import fc from 'fast-check';
import { chain } from '../../src/async/index.js';
import { drain, forbidUnhandledRejections, settle } from '../support/async-spy.js';
import { forever, sleep, withClock } from '../support/clock.js';
import { passingStages } from '../support/passing-stages.js';
import { rarely, seeded } from '../support/random-stages.js';

const times = fc.constantFrom(0, 0, 1, 10, 30);

const sourcePlans = fc.record({
  length: fc.nat(5),
  readTime: times,
  closeTime: fc.constantFrom(0, 0, 10, 150),
  failsAt: rarely,
  quietAt: rarely,
  queuesReturn: fc.boolean(),
  failsToClose: fc.oneof({ arbitrary: fc.constant(false), weight: 5 }, fc.constant(true)),
});

const plans = fc.record({
  source: sourcePlans,
  stages: fc.array(
    fc.record({
      name: fc.constantFrom(...Object.keys(passingStages)),
      n: fc.integer({ min: 1, max: 3 }),
      flag: fc.boolean(),
      time: times,
      failsAt: rarely,
      source: sourcePlans,
    }),
    { minLength: 1, maxLength: 5 },
  ),
  abortAt: fc.option(fc.integer({ min: -1, max: 120 }), { freq: 2 }),
  limit: fc.option(fc.nat(4), { freq: 2 }),
  isForAwait: fc.boolean(),
});

const pause = (ms) => (ms > 0 ? sleep(ms) : Promise.resolve());

/** It notes in `opened` what happens to it, once it is opened. */
function createSource(plan, items, opened) {
  const state = { reads: 0, closes: 0, hasEnded: false, isQuiet: false, readsAfterClose: 0 };
  let reading;
  async function read(index) {
    if ((state.isQuiet = index === plan.quietAt)) await forever();
    await pause(plan.readTime);
    state.hasEnded = index === plan.failsAt || index >= items.length;
    if (index === plan.failsAt) throw new Error('source');
    return { value: items[index], done: state.hasEnded };
  }
  const iterator = {
    next: () => ((state.readsAfterClose += state.closes), (reading = read(state.reads++))),
    async return() {
      state.closes++;
      if (plan.queuesReturn) await reading?.catch(() => {});
      await pause(plan.closeTime);
      if (plan.failsToClose) throw new Error('close');
      return {};
    },
  };
  return { [Symbol.asyncIterator]: () => (opened.push(state), iterator) };
}

async function run(plan, clock) {
  const opened = [];
  const [user, watchdog] = [new AbortController(), new AbortController()];
  if (plan.abortAt < 0) user.abort(new Error('abort'));
  else if (plan.abortAt !== null) setTimeout(() => user.abort(new Error('abort')), plan.abortAt);
  const all = Array.from({ length: plan.source.length }, (_, i) => i + 1);

  function addStage(items, stage) {
    async function work(n, index) {
      await pause(stage.time);
      if (index === stage.failsAt) throw new Error('callback');
      return n;
    }
    const inner = (n) => createSource(stage.source, [n], opened);
    // Nothing can close a `peek` that waits for its head on a quiet source.
    return passingStages[stage.name](items, {
      ...stage,
      timeLimit: stage.n * 20,
      headCount: 0,
      work,
      inner,
      signal: user.signal,
    });
  }
  // A caller that waits on a quiet source waits for ever, so a last abort ends that.
  const source = chain(createSource(plan.source, all, opened));
  const whole = plan.stages.reduce(addStage, source).abortable(watchdog.signal);
  const items = plan.limit === null ? whole : whole.take(plan.limit);
  let outcome;
  let timersAtEnd;
  (plan.isForAwait ? drain(items) : items.toArray())
    .then(
      (result) => (outcome = { result }),
      (error) => (outcome = { error }),
    )
    .then(settle)
    .then(() => (timersAtEnd = clock.countTimers()));
  await clock.runAllAsync();
  const wasStuck = !outcome;
  const waitsForRead = opened.some(({ isQuiet, closes }) => isQuiet && closes === 0);
  if (wasStuck) {
    watchdog.abort(new Error('watchdog'));
    await clock.runAllAsync();
  }
  await settle();
  const listeners = [user, watchdog].flatMap(({ signal }) => getEventListeners(signal, 'abort'));
  return { all, opened, outcome, wasStuck, waitsForRead, listeners, timersAtEnd };
}

describe('random chains over quiet sources', () => {
  forbidUnhandledRejections();

  it('settle, never end normally when cut short, close each source once, and leave nothing', async () => {
    const seen = new Set();
    const property = fc.asyncProperty(plans, (plan) =>
      withClock(async (clock) => {
        const { all, opened, outcome, wasStuck, waitsForRead, listeners } = await run(plan, clock);
        expect(outcome, 'the outcome').not.to.equal(undefined);
        seen.add(outcome.error?.message.split(':')[0] ?? 'result');
        if (wasStuck) {
          // Only a read that somebody needs may hang, and never a close.
          expect(waitsForRead).to.equal(true);
          expect(outcome.error?.message).to.equal('watchdog');
        }
        if (outcome.result) {
          expect(new Set(outcome.result).size).to.equal(Math.min(all.length, plan.limit ?? Infinity));
          expect(all).to.include.members(outcome.result).and.have.length.at.least(outcome.result.length);
        }
        for (const { closes, hasEnded, readsAfterClose } of opened) {
          expect(closes).to.be.oneOf(hasEnded ? [0, 1] : [1]);
          expect(readsAfterClose).to.equal(0);
        }
        expect(listeners).to.deep.equal([]);
      }),
    );
    await fc.assert(property, { ...seeded, numRuns: Number(process.env.RUNS ?? 1500) });
    expect([...seen]).to.have.members([
      'result',
      'abort',
      'timeout',
      'source',
      'callback',
      'close',
      'watchdog',
    ]);
  });

  it('have no timer of ours left at the moment that they settle', async () => {
    const instant = (source) => ({ ...source, readTime: 0, closeTime: 0 });
    const property = fc.asyncProperty(plans, (given) =>
      withClock(async (clock) => {
        const stages = given.stages.map((stage) => ({
          ...stage,
          source: instant(stage.source),
          time: stage.name === 'batch' ? 30 : 0,
        }));
        const { timersAtEnd } = await run(
          { ...given, source: instant(given.source), stages, abortAt: null },
          clock,
        );
        expect(timersAtEnd).to.equal(0);
      }),
    );
    await fc.assert(property, { ...seeded, numRuns: Number(process.env.RUNS ?? 700) });
  });
});
