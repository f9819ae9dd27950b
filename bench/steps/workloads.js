// Chains whose steps have names. Each workload reads about ITEMS items.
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
