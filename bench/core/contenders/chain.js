import { chain } from '../../../dist/esm/index.js';
import { sumWithForOf } from '../consume.js';
import { PAGE, TAIL } from '../workloads.js';

export const pluck = (rows) =>
  chain(rows)
    .filterMap((row) => row.size)
    .toArray();
export const short = pluck;
export const fold = (numbers) =>
  chain(numbers)
    .map((n) => n * 3)
    .filter((n) => n % 2 === 0)
    .map((n) => n + 1)
    .reduce((sum, n) => sum + n, 0);
export const page = (rows) =>
  chain(rows)
    .filterMap((row) => row.size)
    .slice(PAGE.begin, PAGE.end)
    .toArray();
export const forOf = (byId) =>
  sumWithForOf(
    chain(byId.values())
      .map((n) => n + 1)
      .filter((n) => n % 4 !== 0),
  );
export const flat = (groups) =>
  chain(groups)
    .flatMap((group) => group.members)
    .reduce((sum, n) => sum + n, 0);
export const fill = (rows, out) =>
  chain(rows)
    .filterMap((row) => row.size)
    .toArray(out);
export const tail = (rows) =>
  chain(rows)
    .filterMap((row) => row.size)
    .slice(-TAIL)
    .toArray();
export const typed = fold;
export const set = forOf;
