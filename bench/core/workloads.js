// A workload is one task to time, and reads about ITEMS input items. Each file in contenders/ exports a function for
// every workload that its library can express. The results are checked against the hand-written loop's.
import { inListsOf, ITEMS, numbers, records, streamRecords } from '../data.js';

export const PAGE = { begin: 100, end: 5200 };
export const TAIL = 100;

const byId = new Map(numbers.entries());
const numberSet = new Set(numbers);
const typedNumbers = Int32Array.from(numbers);
const groups = Array.from({ length: ITEMS / 4 }, (_, id) => ({
  id,
  members: numbers.slice(id * 4, id * 4 + 4),
}));
const buffer = new Float64Array(ITEMS);

export const workloads = {
  pluck: (run) => run(records),
  short: inListsOf(40, records),
  fold: (run) => run(numbers),
  page: (run) => run(streamRecords()),
  forOf: (run) => run(byId),
  flat: (run) => run(groups),
  fill: (run) => run(records, buffer),
  tail: (run) => run(streamRecords()),
  typed: (run) => run(typedNumbers),
  set: (run) => run(numberSet),
};

export const reset = () => buffer.fill(0);
