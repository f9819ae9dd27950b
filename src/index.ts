export { concat } from './sources/concat.js';
export { from } from './sources/from.js';
export { range } from './sources/range.js';
export { zip } from './sources/zip.js';
export { zipKeyed } from './sources/zip-keyed.js';

export { chunks } from './adapters/chunks.js';
export { drop } from './adapters/drop.js';
export { dropWhile } from './adapters/drop-while.js';
export { filter } from './adapters/filter.js';
export { filterMap } from './adapters/filter-map.js';
export { flatMap } from './adapters/flat-map.js';
export { map } from './adapters/map.js';
export { mapNumeric } from './adapters/map-numeric.js';
export { scan } from './adapters/scan.js';
export { slice } from './adapters/slice.js';
export { take } from './adapters/take.js';
export { takeWhile } from './adapters/take-while.js';
export { tap } from './adapters/tap.js';
export { uniqueBy } from './adapters/unique-by.js';
export { windows } from './adapters/windows.js';

export { count } from './consumers/count.js';
export { countBy } from './consumers/count-by.js';
export { every } from './consumers/every.js';
export { find } from './consumers/find.js';
export { first } from './consumers/first.js';
export { forEach } from './consumers/for-each.js';
export { groupBy } from './consumers/group-by.js';
export { includes } from './consumers/includes.js';
export { join } from './consumers/join.js';
export { largestBy } from './consumers/largest-by.js';
export { last } from './consumers/last.js';
export { maxBy } from './consumers/max-by.js';
export { minBy } from './consumers/min-by.js';
export { partition } from './consumers/partition.js';
export { readInto } from './consumers/read-into.js';
export { reduce } from './consumers/reduce.js';
export { smallestBy } from './consumers/smallest-by.js';
export { some } from './consumers/some.js';
export { toArray } from './consumers/to-array.js';

export { chain } from './compose/chain.js';
export { pipe } from './compose/pipe.js';
export { pipeline } from './compose/pipeline.js';
export { thunk } from './compose/thunk.generated.js';

export type { Helper, Source, Stage } from './protocol/types.js';
