// Times one contender, or two in turn. It runs on every engine, and the shells have no timers or modules that a library could use.
/* global preciseTime, print */
import { ITEMS } from './data.js';

// JavaScriptCore's shell takes longest to settle.
const WARM_UP_MS = typeof preciseTime === 'function' ? 2500 : 600;
const TIME_PER_WORKLOAD_MS = 150;

const hasFineClock = typeof performance === 'object' && typeof document === 'undefined';
const now =
  typeof performance === 'object'
    ? () => performance.now()
    : typeof preciseTime === 'function'
      ? () => preciseTime() * 1000
      : Date.now;
const SAMPLE_MS = hasFineClock ? 2 : 25;

const median = (values) => values.sort((a, b) => a - b)[values.length >> 1];

const sum = (values) => values.reduce((a, b) => a + b);

/**
 * A shared core changes speed for seconds at a time, so only the fastest tenth of the passes count.
 * They are ranked whole: the fastest single samples would be those that escaped a garbage collection.
 */
const quietest = (passes) => passes.sort((a, b) => sum(a) - sum(b)).slice(0, Math.ceil(passes.length / 10));

/** A result in a form that can be compared across processes. */
const digest = (result) =>
  JSON.stringify(typeof result === 'object' && Symbol.iterator in result ? Array.from(result) : result);

/** Stored, so that the engine cannot drop the work as unused. */
export const latest = { result: undefined };

/** Yields each run's result, for an async driver to await. Returns ns per input item, and the results. */
function* schedule(
  { workloads, reset, normalize = (_name, result) => result, chainOf = (name) => name },
  contenders,
) {
  const sides = Object.keys(contenders);
  const jobs = Object.keys(workloads)
    .filter((name) => sides.every((side) => contenders[side][chainOf(name)]))
    .flatMap((name) => sides.map((side) => ({ name, side })));
  const runs = jobs.map(
    ({ name, side }) =>
      () =>
        workloads[name](contenders[side][chainOf(name)]),
  );
  const passes = [];
  function* sample(run) {
    const start = now();
    let count = 0;
    for (; now() - start < SAMPLE_MS; count++) latest.result = yield run();
    return ((now() - start) * 1e6) / count / ITEMS;
  }
  // In turns: one chain alone would be inlined whole, which no real program sees.
  for (const start = now(); now() - start < WARM_UP_MS * sides.length;) for (const run of runs) yield run();
  for (let spent = 0; spent < TIME_PER_WORKLOAD_MS; spent += SAMPLE_MS) {
    const pass = [];
    for (let i = 0; i < runs.length; i++) pass.push(yield* sample(runs[i]));
    passes.push(pass);
  }
  const counted = quietest(passes);
  const report = {};
  for (const side of sides) report[side] = {};
  for (let i = 0; i < runs.length; i++) {
    if (reset) reset();
    const ns = median(counted.map((pass) => pass[i]));
    const { name, side } = jobs[i];
    report[side][name] = { ns, result: digest(normalize(name, yield runs[i]())) };
  }
  return report;
}

export function measure(suite, contenders) {
  const steps = schedule(suite, contenders);
  function resume(input) {
    let step = steps.next(input);
    while (!step.done && !(step.value instanceof Promise)) step = steps.next(step.value);
    if (!step.done) return step.value.then(resume);
    (typeof print === 'function' && typeof document === 'undefined' ? print : console.log)(
      'REPORT ' + JSON.stringify(step.value),
    );
  }
  resume();
}
