import { expect } from 'chai';
import fc from 'fast-check';
import * as asyncLib from '../../src/async/index.js';
import * as syncLib from '../../src/index.js';
import { forbidUnhandledRejections } from '../support/async-spy.js';
import {
  adapterNames,
  argumentsFor,
  consumerNames,
  itemLists,
  loggedIterator,
  rarely,
  seeded,
  stagePlans,
} from '../support/random-stages.js';
import { outcomeOf } from '../support/spy.js';

const plans = fc.record({
  items: itemLists,
  throwAt: rarely,
  failsToClose: fc.boolean(),
  stages: fc.array(stagePlans(adapterNames), { minLength: 1, maxLength: 4 }),
  overlappingReads: fc.nat(4),
  consumer: fc.option(stagePlans(consumerNames), { freq: 3 }),
  /** Whether each callback and read in turn takes its time. */
  delays: fc.array(fc.boolean(), { minLength: 1, maxLength: 5 }),
});

const eventually = (promise) =>
  promise.then(
    (returned) => ({ returned }),
    (error) => ({ threw: `${error.name}: ${error.message}` }),
  );

/** Only sync helpers leave a skipped result's value unread. */
const comparable = (log) => log.filter((entry) => !String(entry).endsWith(': value'));

function build(lib, plan, log, source, adapt) {
  const argumentsOf = (stage, label) =>
    argumentsFor(stage, label, log).map((arg) => (typeof arg === 'function' ? adapt(arg) : arg));
  const helper = plan.stages.reduce(
    (previous, stage, i) => lib[stage.name](previous, ...argumentsOf(stage, `stage ${i}`)),
    source,
  );
  const { consumer } = plan;
  return {
    helper,
    finish: () =>
      consumer ? lib[consumer.name](helper, ...argumentsOf(consumer, 'consumer')) : helper.return(),
  };
}

function runSync(plan) {
  const log = [];
  const { returned, threw } = outcomeOf(() =>
    build(syncLib, plan, log, loggedIterator(log, 'source', plan.items, plan), (fn) => fn),
  );
  if (threw) return { threw, log };
  const reads = Array.from({ length: plan.overlappingReads }, () => outcomeOf(() => returned.helper.next()));
  return {
    reads,
    result: outcomeOf(returned.finish),
    rest: outcomeOf(() => returned.helper.next()),
    log: comparable(log),
  };
}

/** Makes `fn` settle, now and then, at a time that `scheduler` picks. */
function delaying(plan, scheduler) {
  let calls = 0;
  return (fn) =>
    function (...args) {
      if (!plan.delays[calls++ % plan.delays.length]) return fn.apply(this, args);
      const outcome = new Promise((resolve) => resolve(fn.apply(this, args)));
      outcome.catch(() => {});
      return scheduler.schedule(Promise.resolve()).then(() => outcome);
    };
}

function asyncSource(plan, log, delay) {
  const iterator = loggedIterator(log, 'source', plan.items, plan);
  return {
    get next() {
      return delay(iterator.next);
    },
    return: delay(iterator.return),
  };
}

async function runAsync(plan, scheduler) {
  const log = [];
  const delay = delaying(plan, scheduler);
  const { returned, threw } = outcomeOf(() =>
    build(asyncLib, plan, log, asyncSource(plan, log, delay), delay),
  );
  if (threw) return { threw, log };
  const reads = await Promise.all(
    Array.from({ length: plan.overlappingReads }, () => eventually(returned.helper.next())),
  );
  return {
    reads,
    result: await eventually(returned.finish()),
    rest: await eventually(returned.helper.next()),
    log: comparable(log),
  };
}

describe('random async chains', () => {
  forbidUnhandledRejections();

  it('equal the sync ones in values, calls, reads, closes and errors', async () => {
    const property = fc.asyncProperty(plans, fc.scheduler(), async (plan, scheduler) => {
      expect(await scheduler.waitFor(runAsync(plan, scheduler))).to.deep.equal(runSync(plan));
    });
    await fc.assert(property, seeded);
  });

  it('give a start of the same items when return comes at any time, and then read no more', async () => {
    const property = fc.asyncProperty(plans, fc.scheduler(), async (given, scheduler) => {
      const plan = { ...given, consumer: null, overlappingReads: 5, failsToClose: false };
      const expected = runSync(plan);
      fc.pre(!expected.threw);
      const log = [];
      const delay = delaying(plan, scheduler);
      const { helper } = build(asyncLib, plan, log, asyncSource(plan, log, delay), delay);
      const calls = expected.reads.map(() => eventually(helper.next()));
      const returned = scheduler
        .schedule(Promise.resolve())
        .then(() => (log.push('RETURN'), eventually(helper.return())));
      const reads = await scheduler.waitFor(
        Promise.all([Promise.all(calls), returned]).then(([results]) => results),
      );
      const items = reads.filter((read) => read.returned?.done === false);
      expect(items).to.deep.equal(expected.reads.slice(0, items.length));
      expect(
        log.slice(log.indexOf('RETURN')).filter((entry) => String(entry).endsWith(': next')),
      ).to.deep.equal([]);
      const count = (event) => log.filter((entry) => entry === `source: ${event}`).length;
      const endedByItself =
        count('next') > plan.items.length || (plan.throwAt >= 0 && count('next') > plan.throwAt);
      expect(count('return')).to.be.oneOf(endedByItself ? [0, 1] : [1]);
    });
    await fc.assert(property, { ...seeded, numRuns: 700 });
  });

  it('equal map when mapConcurrent runs the callbacks, within its bounds', async () => {
    const options = fc.record({ concurrency: fc.integer({ min: 1, max: 4 }), ordered: fc.boolean() });
    const property = fc.asyncProperty(
      fc.nat(9),
      rarely,
      options,
      fc.scheduler(),
      async (length, failAt, options, scheduler) => {
        let [read, mostAhead] = [0, 0];
        const results = [];
        const wait = () => scheduler.schedule(Promise.resolve());
        const source = { next: () => wait().then(() => ({ done: read === length, value: read++ })) };
        async function fn(n) {
          mostAhead = Math.max(mostAhead, n + 1 - results.length);
          await wait();
          if (n === failAt) throw new Error('failed');
          return n;
        }
        const run = asyncLib.forEach(
          asyncLib.mapConcurrent(source, fn, options),
          (n) => (results.push(n), wait()),
        );
        const { threw } = await scheduler.waitFor(eventually(run));
        const fails = failAt >= 0 && failAt < length;
        const expected = Array.from({ length: fails ? failAt : length }, (_, n) => n);
        expect(threw).to.equal(fails ? 'Error: failed' : undefined);
        expect(mostAhead).to.be.at.most(options.concurrency);
        if (options.ordered) expect(results).to.deep.equal(expected);
        else if (!fails) expect(results).to.have.members(expected);
      },
    );
    await fc.assert(property, { ...seeded, numRuns: 500 });
  });
});
