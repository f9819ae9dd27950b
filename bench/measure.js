// Times one contender in this process, and prints its ns per input item as JSON.
import { deepStrictEqual } from 'node:assert';
import { Bench } from 'tinybench';
import * as loop from './contenders/loop.js';
import { ITEMS, resultOf, workloads } from './workloads.js';

const WARM_UP_MS = 700;
const TIME_PER_WORKLOAD_MS = 150;

const name = process.argv[2];
const isAvailable = name !== 'native' || typeof Iterator === 'function';
const contender = isAvailable ? await import(`./contenders/${name}.js`) : {};
const names = Object.keys(workloads).filter((workload) => workload in contender);

// In turns: one chain alone would be inlined whole, which no real program sees.
for (const start = performance.now(); isAvailable && performance.now() - start < WARM_UP_MS;) {
  for (const workload of names) workloads[workload](contender[workload]);
}

const bench = new Bench({ time: TIME_PER_WORKLOAD_MS, iterations: 10, warmup: false, throws: true });
// Stored, so that the engine cannot drop the work as unused.
const results = {};
for (const workload of names) {
  bench.add(workload, () => void (results[workload] = workloads[workload](contender[workload])), {
    async: false,
  });
}
bench.runSync();

for (const workload of names) {
  deepStrictEqual(
    resultOf(workload, contender[workload]),
    resultOf(workload, loop[workload]),
    `${name}: ${workload}`,
  );
}
console.log(
  JSON.stringify(
    Object.fromEntries(bench.tasks.map((task) => [task.name, (task.result.latency.p50 * 1e6) / ITEMS])),
  ),
);
