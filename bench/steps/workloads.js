// Workloads for chains with named steps, where each step is stored in a `const`. Each reads about ITEMS items.
import { inListsOf, ITEMS, numbers, records, streamRecords } from '../data.js';

export const chains = {
  pluck: (run) => run(records),
  three: inListsOf(3, records),
  page: (run) => run(streamRecords()),
  forOf: (run) => run(numbers),
  range: (run) => run(ITEMS),
};

export const workloads = Object.fromEntries(
  Object.entries(chains).flatMap(([name, workload]) => [
    [name, workload],
    [`${name}Named`, workload],
  ]),
);
