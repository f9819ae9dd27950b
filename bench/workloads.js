// Each workload reads about ITEMS input items. A contender exports one function for each that it
// can express, and the hand-written loop's result is the right one.
export const ITEMS = 8000;

export const PAGE = { begin: 100, end: 5300 };
export const TAIL = 100;

const numbers = Array.from({ length: ITEMS }, (_, i) => i);
const records = numbers.map((id) => ({ id, size: id % 3 === 0 ? undefined : id % 1000 }));
const fewRecords = records.slice(0, 40);
const byId = new Map(numbers.map((id) => [id, id % 1000]));
const groups = Array.from({ length: ITEMS / 4 }, (_, id) => ({
  id,
  members: numbers.slice(id * 4, id * 4 + 4),
}));
const buffer = new Float64Array(ITEMS);

function* streamRecords() {
  for (let i = 0; i < records.length; i++) yield records[i];
}

export const workloads = {
  pluck: (run) => run(records),
  short(run) {
    let result;
    for (let i = 0; i < ITEMS / fewRecords.length; i++) result = run(fewRecords);
    return result;
  },
  fold: (run) => run(numbers),
  page: (run) => run(streamRecords()),
  forOf: (run) => run(byId),
  flat: (run) => run(groups),
  fill: (run) => run(records, buffer),
  tail: (run) => run(streamRecords()),
};

/** The workloads that the geometric means cover. */
export const coreWorkloads = ['pluck', 'short', 'fold', 'page', 'forOf', 'flat'];

/** A copy of the workload's result, from a clean buffer. */
export function resultOf(name, run) {
  buffer.fill(0);
  const result = workloads[name](run);
  return typeof result === 'object' ? Array.from(result) : result;
}
