import { filter, flatMap, map, pipeSync, reduce, skip, take, takeLast, toArray } from 'iter-ops';
import { copyInto, sumWithForOf } from '../consume.js';
import { PAGE, TAIL } from '../workloads.js';

export const pluck = (rows) =>
  pipeSync(
    rows,
    map((row) => row.size),
    filter((size) => size !== undefined),
    toArray(),
  ).first;
export const short = pluck;
export const fold = (numbers) =>
  pipeSync(
    numbers,
    map((n) => n * 3),
    filter((n) => n % 2 === 0),
    map((n) => n + 1),
    reduce((sum, n) => sum + n, 0),
  ).first;
export const page = (rows) =>
  pipeSync(
    rows,
    map((row) => row.size),
    filter((size) => size !== undefined),
    skip(PAGE.begin),
    take(PAGE.end - PAGE.begin),
    toArray(),
  ).first;
export const forOf = (byId) =>
  sumWithForOf(
    pipeSync(
      byId.values(),
      map((n) => n + 1),
      filter((n) => n % 4 !== 0),
    ),
  );
export const flat = (groups) =>
  pipeSync(
    groups,
    flatMap((group) => group.members),
    reduce((sum, n) => sum + n, 0),
  ).first;
export const fill = (rows, out) =>
  copyInto(
    out,
    pipeSync(
      rows,
      map((row) => row.size),
      filter((size) => size !== undefined),
    ),
  );
export const tail = (rows) =>
  pipeSync(
    rows,
    map((row) => row.size),
    filter((size) => size !== undefined),
    takeLast(TAIL),
    toArray(),
  ).first;
export const typed = fold;
export const set = forOf;
