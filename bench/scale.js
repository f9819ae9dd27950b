// Checks that ten times the items take about ten times as long, and that a chain holds little memory.
import * as async from '../dist/esm/async.js';
import * as sync from '../dist/esm/index.js';
import { markdownTable } from './table.js';

const [SMALL, LARGE] = [1e6, 1e7];
const MAX_TIME_RATIO = 15;
const MAX_HELD_BYTES = 1e6;

const buffer = new Float64Array(LARGE + 1);
const quietSignal = new AbortController().signal;
const quiet = { next: () => new Promise(() => {}) };
const END = {};
const keyOf = (row) => row.id % 1000;

const cases = {
  'lazy chain': (lib, rows) =>
    lib
      .chain(rows)
      .map((row) => row.id + 1)
      .filter((n) => n % 2)
      .reduce((a, b) => a ^ b),
  'a filter that drops all': (lib, rows) => lib.toArray(lib.filter(rows, () => false)),
  'toArray into a buffer': (lib, rows) =>
    lib.toArray(
      lib.filterMap(rows, (row) => row.id),
      buffer,
    ),
  'slice(-100)': (lib, rows) => lib.toArray(lib.slice(rows, -100)),
  'scan, last': (lib, rows) => lib.last(lib.scan(rows, (sum, row) => sum + row.id, 0)),
  'uniqueBy 1,000 keys, groupBy': (lib, rows) => lib.groupBy(lib.uniqueBy(rows, keyOf), keyOf),
  'countBy 1,000 keys': (lib, rows) => lib.countBy(rows, keyOf),
  'largestBy 100': (lib, rows) => lib.largestBy(rows, 100, (row) => row.id),
  'tee, one branch closed'(lib, rows) {
    const [read, closed] = lib.tee(rows);
    read.next();
    closed.return();
    return lib.count(read);
  },
  maxBy: (lib, rows) => lib.maxBy(rows, keyOf),
};
const syncCases = {
  'tee in step': (lib, rows) => lib.count(lib.zip(lib.tee(rows))),
  peek: (lib, rows) => lib.count(lib.peek(rows)[1]),
};
const asyncCases = {
  'tee in step': (lib, rows) => Promise.all(lib.tee(rows).map(lib.count)),
  'tee with maxAhead and a slow branch'(lib, rows) {
    const [fast, slow] = lib.tee(rows, 2, { maxAhead: 100 });
    return Promise.all([lib.count(fast), lib.forEach(slow, async () => await undefined)]);
  },
  peek: async (lib, rows) => lib.count((await lib.peek(rows))[1]),
  flatMapConcurrent: (lib, rows) =>
    lib.count(lib.flatMapConcurrent(lib.chunks(rows, 10), async (some) => some, { concurrency: 8 })),
  'lines with a separator': (lib, rows) =>
    lib
      .chain(rows)
      .map((row) => `\nrow ${row.id}\n`)
      .lines({ separator: '\n\n' })
      .count(),
  'abortable, mapConcurrent, count': (lib, rows) =>
    lib
      .chain(rows)
      .abortable(quietSignal)
      .mapConcurrent(async (row) => row, { concurrency: 8 })
      .count(),
  'merge beside a quiet source': (lib, rows) =>
    lib
      .chain([lib.concat(lib.chain(rows), [END]), quiet])
      .merge()
      .takeWhile((row) => row !== END)
      .count(),
  'merge of short sources': (lib, rows) =>
    lib
      .chain(rows)
      .map((row) => [row])
      .merge({ concurrency: 8 })
      .count(),
  'timeout, batch': (lib, rows) =>
    lib.chain(rows).timeout(60_000).batch({ size: 100, maxWait: 60_000 }).count(),
  lines: (lib, rows) =>
    lib
      .chain(rows)
      .map((row) => `row ${row.id}\n`)
      .lines()
      .count(),
};
/** The cases in `holdingSyncCases` and `holdingCases` keep all their input in memory, so only time is checked. */
const holdingSyncCases = {
  async 'tee, one branch behind by all'(lib, rows) {
    for (const branch of lib.tee(lib.map(rows, keyOf))) await lib.count(branch);
  },
};
const holdingCases = {
  ...holdingSyncCases,
  'one line in small chunks': (lib, rows) =>
    lib
      .chain(rows)
      .map(() => 'x')
      .lines()
      .count(),
};

/** `atEnd` runs just before the source ends, when the helpers hold the most memory. */
function createRows(count, atEnd) {
  let id = 0;
  return { next: () => (id < count ? { value: { id: id++ }, done: false } : (atEnd?.(), { done: true })) };
}

async function bestTime(run, count) {
  let best = Infinity;
  for (let round = 0; round < 3; round++) {
    const start = performance.now();
    await run(createRows(count));
    best = Math.min(best, performance.now() - start);
  }
  return best;
}

async function heldBytes(run, count) {
  const liveBytes = () => (globalThis.gc(), process.memoryUsage().heapUsed);
  const before = liveBytes();
  let held;
  await run(createRows(count, () => (held = liveBytes() - before)));
  return held;
}

const runs = [
  ...Object.entries({ ...cases, ...syncCases, ...holdingSyncCases }).map(([name, run]) => [
    name,
    (rows) => run(sync, rows),
  ]),
  ...Object.entries({ ...cases, ...asyncCases, ...holdingCases }).map(([name, run]) => [
    `async ${name}`,
    (rows) => run(async, rows),
  ]),
];
for (const [, run] of runs) await bestTime(run, SMALL);
const rows = [];
for (const [name, run] of runs) {
  const ratio = (await bestTime(run, LARGE)) / (await bestTime(run, SMALL));
  const held = [await heldBytes(run, SMALL), await heldBytes(run, LARGE)];
  rows.push([name, ratio.toFixed(1), ...held.map((bytes) => `${Math.max(0, Math.round(bytes / 1000))} kB`)]);
  const mayHold = name.replace('async ', '') in holdingCases;
  if (!(ratio < MAX_TIME_RATIO && (mayHold || held[1] < MAX_HELD_BYTES))) process.exitCode = 1;
}
console.log(markdownTable(['', 'time, 10^7 ÷ 10^6', 'heap held at 10^6', 'at 10^7'], rows));
