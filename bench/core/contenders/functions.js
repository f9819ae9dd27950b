import { filter, filterMap, flatMap, map, reduce, slice, toArray } from '../../../dist/esm/index.js';
import { sumWithForOf } from '../consume.js';
import { PAGE, TAIL } from '../workloads.js';

export const pluck = (rows) => toArray(filterMap(rows, (row) => row.size));
export const short = pluck;
export const fold = (numbers) =>
  reduce(
    map(
      filter(
        map(numbers, (n) => n * 3),
        (n) => n % 2 === 0,
      ),
      (n) => n + 1,
    ),
    (sum, n) => sum + n,
    0,
  );
export const page = (rows) =>
  toArray(
    slice(
      filterMap(rows, (row) => row.size),
      PAGE.begin,
      PAGE.end,
    ),
  );
export const forOf = (byId) =>
  sumWithForOf(
    filter(
      map(byId.values(), (n) => n + 1),
      (n) => n % 4 !== 0,
    ),
  );
export const flat = (groups) =>
  reduce(
    flatMap(groups, (group) => group.members),
    (sum, n) => sum + n,
    0,
  );
export const fill = (rows, out) =>
  toArray(
    filterMap(rows, (row) => row.size),
    out,
  );
export const tail = (rows) =>
  toArray(
    slice(
      filterMap(rows, (row) => row.size),
      -TAIL,
    ),
  );
export const typed = fold;
export const set = forOf;
