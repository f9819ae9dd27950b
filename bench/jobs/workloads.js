// Each helper that takes a callback is timed with two different callbacks, as in any program that uses the helper
// twice. With only one, a library that has a separate loop for each helper would get that callback inlined.
import { ITEMS, records, streamRecords } from '../data.js';

const HALF = ITEMS / 2;
const [front, back] = [records.slice(0, HALF), records.slice(HALF)];

const withBoth = (a, b) => (run) => [run(front, a), run(back, b)];
const byRankAndId = withBoth(
  (row) => row.rank,
  (row) => row.rank + row.id,
);
const byKindAndRank = withBoth(
  (row) => row.kind,
  (row) => row.rank % 500,
);

export const workloads = {
  range: (run) => run(ITEMS),
  scan: withBoth(
    (sum, row) => sum + row.id,
    (mix, row) => mix ^ row.rank,
  ),
  uniqueBy: byKindAndRank,
  count: (run) => run(streamRecords()),
  first(run) {
    let result;
    // `first` reads only one item, so the workload makes ITEMS calls.
    for (let i = 0; i < ITEMS; i++) result = run(streamRecords());
    return result;
  },
  last: (run) => run(streamRecords()),
  minBy: byRankAndId,
  maxBy: byRankAndId,
  groupBy: byKindAndRank,
  countBy: byKindAndRank,
  tally: (run) => run(records),
};

/** Makes results comparable, since the libraries return either Maps or objects, with keys in different orders. */
export function normalize(name, result) {
  const sorted = (table) =>
    Array.from(table instanceof Map ? table : Object.entries(table), ([key, value]) => [
      String(key),
      value,
    ]).sort();
  return name === 'groupBy' || name === 'countBy' ? result.map(sorted) : result;
}
