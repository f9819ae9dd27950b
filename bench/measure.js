// Times one contender (an implementation of the workloads), or two in turn. This file runs on every engine, and the
// engines' shells lack the timers and modules that a benchmark library would need.
/* global preciseTime, print */
import { ITEMS } from './data.js';

// JavaScriptCore's shell, which has `preciseTime`, takes the longest to warm up.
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
 * A pass takes one timing sample of every workload, for each contender. A shared CPU core changes speed for seconds at
 * a time, so only the fastest tenth of the passes count. Whole passes are ranked, because the fastest single samples
 * would just be those that escaped a garbage collection.
 */
const fastestPasses = (passes) =>
  passes.sort((a, b) => sum(a) - sum(b)).slice(0, Math.ceil(passes.length / 10));

/** Turns a result into a string that can be compared across processes. */
const digest = (result) =>
  JSON.stringify(typeof result === 'object' && Symbol.iterator in result ? Array.from(result) : result);

/** Each result is stored here, so that the engine cannot drop the work as unused. */
export const latest = { result: undefined };

/**
 * Runs the warm-up and the timed passes. This is a generator so that sync and async workloads can share it: it yields
 * each run's result, and `measure` awaits the result if it is a promise. Returns each workload's result, and its time
 * in nanoseconds per input item.
 */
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
  // The workloads take turns to warm up. If one ran alone, the library would see only that workload's callbacks, and
  // the engine would inline them all. That does not happen in a real program.
  for (const start = now(); now() - start < WARM_UP_MS * sides.length;) for (const run of runs) yield run();
  for (let spent = 0; spent < TIME_PER_WORKLOAD_MS; spent += SAMPLE_MS) {
    const pass = [];
    for (let i = 0; i < runs.length; i++) pass.push(yield* sample(runs[i]));
    passes.push(pass);
  }
  const counted = fastestPasses(passes);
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
