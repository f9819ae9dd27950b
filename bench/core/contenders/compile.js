import { compile } from '../../../dist/esm/compile.js';
import { filter, filterMap, flatMap, map, reduce, slice, toArray } from '../../../dist/esm/ops.js';
import { sumWithForOf } from '../consume.js';
import { PAGE, TAIL } from '../workloads.js';

// `compile` generates a single loop only for a pipeline that ends in a consumer, such as `reduce`. This pipeline has no
// consumer, so it is timed without a generated loop.
const lazyPipeline = compile(
  map((n) => n + 1),
  filter((n) => n % 4 !== 0),
);
let fillBuffer;

export const pluck = compile(
  filterMap((row) => row.size),
  toArray(),
);
export const short = pluck;
export const fold = compile(
  map((n) => n * 3),
  filter((n) => n % 2 === 0),
  map((n) => n + 1),
  reduce((sum, n) => sum + n, 0),
);
export const page = compile(
  filterMap((row) => row.size),
  slice(PAGE.begin, PAGE.end),
  toArray(),
);
export const forOf = (byId) => sumWithForOf(lazyPipeline(byId.values()));
export const flat = compile(
  flatMap((group) => group.members),
  reduce((sum, n) => sum + n, 0),
);
export const fill = (rows, out) =>
  (fillBuffer ??= compile(
    filterMap((row) => row.size),
    toArray(out),
  ))(rows);
export const tail = compile(
  filterMap((row) => row.size),
  slice(-TAIL),
  toArray(),
);
export const typed = fold;
export const set = forOf;
