// Checks that ten times the items take about ten times as long, and no more memory.
import { filter, filterMap, map, reduce, slice, toArray } from '../dist/esm/index.js';

const [SMALL, LARGE] = [1e6, 1e7];
const MAX_TIME_RATIO = 15;
const MAX_HELD_BYTES = 1e6;

const buffer = new Float64Array(LARGE);
const cases = {
  'lazy chain': (rows) =>
    reduce(
      filter(
        map(rows, (row) => row.id + 1),
        (n) => n % 2,
      ),
      (a, b) => a ^ b,
    ),
  'toArray into a buffer': (rows) =>
    toArray(
      filterMap(rows, (row) => row.id),
      buffer,
    ),
  'slice(-100)': (rows) => toArray(slice(rows, -100)),
};

/** `atEnd` runs before the source ends, while the helpers hold all that they ever will. */
function* createRows(count, atEnd) {
  for (let id = 0; id < count - 1; id++) yield { id };
  atEnd?.();
}

function bestTime(run, count) {
  const times = [1, 2, 3, 4, 5].map(() => {
    const start = performance.now();
    run(createRows(count));
    return performance.now() - start;
  });
  return Math.min(...times);
}

function heldBytes(run, count) {
  const liveBytes = () => (globalThis.gc(), process.memoryUsage().heapUsed);
  const before = liveBytes();
  let held;
  run(createRows(count, () => (held = liveBytes() - before)));
  return held;
}

console.log('| | time, 10^7 ÷ 10^6 | heap held at 10^6 | at 10^7 |\n| --- | --: | --: | --: |');
for (const run of Object.values(cases)) bestTime(run, SMALL);
for (const [name, run] of Object.entries(cases)) {
  const ratio = bestTime(run, LARGE) / bestTime(run, SMALL);
  const held = [SMALL, LARGE].map((count) => heldBytes(run, count));
  console.log(
    `| ${name} | ${ratio.toFixed(1)} | ${held.map((bytes) => `${Math.max(0, Math.round(bytes / 1000))} kB`).join(' | ')} |`,
  );
  if (!(ratio < MAX_TIME_RATIO && held[1] < MAX_HELD_BYTES)) process.exitCode = 1;
}
