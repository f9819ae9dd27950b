// Random chains over real streams and plain iterators, closed, aborted and failed at random ticks.
import { Readable } from 'node:stream';
import { expect } from 'chai';
import fc from 'fast-check';
import { chain } from '../../src/async/index.js';
import { forbidUnhandledRejections, settle } from '../support/async-spy.js';
import { passingStages } from '../support/passing-stages.js';
import { rarely, seeded } from '../support/random-stages.js';

/** A number of promise jobs or, if negative, of turns of the event loop. */
const delays = fc.oneof({ arbitrary: fc.nat(12), weight: 4 }, fc.constant(-1));

async function wait(delay) {
  for (let i = 0; i < Math.abs(delay); i++) await (delay < 0 ? settle() : undefined);
}

/** Each makes a source out of `read`, and says whether that has been let go. */
const kinds = {
  web(read) {
    let isOver = false;
    const source = new ReadableStream({
      async pull(controller) {
        const step = await read().catch((error) => ((isOver = true), Promise.reject(error)));
        if (isOver) return;
        if ((isOver = step.done)) controller.close();
        else controller.enqueue(step.value);
      },
      cancel: () => void (isOver = true),
    });
    return { source, isLetGo: () => isOver && !source.locked };
  },
  node(read) {
    const source = new Readable({
      objectMode: true,
      highWaterMark: 1,
      read: () =>
        read().then(
          ({ done, value }) => source.push(done ? null : value),
          (error) => source.destroy(error),
        ),
    });
    return { source, isLetGo: () => source.destroyed };
  },
  plain(read) {
    let [closes, hasEnded] = [0, false];
    const source = {
      next: () =>
        read().then(
          (step) => ((hasEnded = step.done), step),
          (error) => ((hasEnded = true), Promise.reject(error)),
        ),
      return: async () => ({ value: closes++ }),
    };
    return { source, isLetGo: () => closes === 1 || (closes === 0 && hasEnded) };
  },
};

const sourcePlans = fc.record({
  kind: fc.constantFrom(...Object.keys(kinds)),
  delay: delays,
  failsAt: rarely,
});

const plans = fc.record({
  length: fc.nat(4),
  source: sourcePlans,
  stages: fc.array(
    fc.record({
      name: fc.constantFrom(...Object.keys(passingStages)),
      n: fc.integer({ min: 1, max: 3 }),
      flag: fc.boolean(),
      delay: delays,
      failsAt: rarely,
      source: sourcePlans,
    }),
    { maxLength: 4 },
  ),
  ending: fc.constantFrom('none', 'take', 'return', 'return', 'abort'),
  at: fc.array(delays, { maxLength: 6 }),
});

async function run(plan) {
  const opened = [];
  function open({ kind, delay, failsAt }, items) {
    let index = 0;
    const made = kinds[kind](async () => {
      await wait(delay);
      if (index === failsAt) throw new Error('source');
      return { done: index >= items.length, value: items[index++] };
    });
    return (opened.push(made), made.source);
  }
  const all = Array.from({ length: plan.length }, (_, i) => i + 1);
  const controller = new AbortController();
  function addStage(items, stage) {
    async function work(n, index) {
      await wait(stage.delay);
      if (index === stage.failsAt) throw new Error('callback');
      return n;
    }
    const inner = (n) => open(stage.source, [n]);
    return passingStages[stage.name](items, {
      ...stage,
      work,
      inner,
      signal: controller.signal,
      time: 0,
      timeLimit: 60_000,
      headCount: stage.n,
    });
  }
  const whole = plan.stages.reduce(addStage, chain(open(plan.source, all)));
  const items = plan.ending === 'abort' ? whole.abortable(controller.signal) : whole;
  const reading = (plan.ending === 'take' ? items.take(plan.at.length) : items).toArray();
  const ending = (async () => {
    for (const delay of plan.at) await wait(delay);
    if (plan.ending === 'abort') controller.abort(new Error('abort'));
    if (plan.ending === 'return') await items.return();
  })();
  const outcomes = await Promise.allSettled([reading, ending]);
  for (let turn = 0; turn < 6; turn++) await settle();
  return { all, opened, outcomes };
}

describe('random chains over real streams', () => {
  forbidUnhandledRejections();

  it('give only their own items and errors, and let go of every source', async () => {
    const seen = new Set();
    const property = fc.asyncProperty(plans, async (plan) => {
      const { all, opened, outcomes } = await run(plan);
      for (const { reason } of outcomes) seen.add(reason?.message ?? 'none');
      expect(['none', 'source', 'callback', 'abort']).to.include.members([...seen]);
      const { value } = outcomes[0];
      if (value) {
        expect(all).to.include.members(value);
        expect(new Set(value).size).to.equal(value.length);
        if (plan.ending !== 'return')
          expect(value).to.have.length(
            Math.min(all.length, plan.ending === 'take' ? plan.at.length : Infinity),
          );
      }
      expect(opened.map(({ isLetGo }) => isLetGo())).not.to.include(false);
    });
    await fc.assert(property, { ...seeded, numRuns: Number(process.env.RUNS ?? 2500) });
    expect(seen.size).to.equal(4);
  });
});
