import { iterate } from 'iterare';
import { copyInto, sumWithForOf } from '../consume.js';
import { PAGE, TAIL } from '../workloads.js';

export const pluck = (rows) =>
  iterate(rows)
    .map((row) => row.size)
    .filter((size) => size !== undefined)
    .toArray();
export const short = pluck;
export const fold = (numbers) =>
  iterate(numbers)
    .map((n) => n * 3)
    .filter((n) => n % 2 === 0)
    .map((n) => n + 1)
    .reduce((sum, n) => sum + n, 0);
export const page = (rows) =>
  iterate(rows)
    .map((row) => row.size)
    .filter((size) => size !== undefined)
    .drop(PAGE.begin)
    .take(PAGE.end - PAGE.begin)
    .toArray();
export const forOf = (byId) =>
  sumWithForOf(
    iterate(byId.values())
      .map((n) => n + 1)
      .filter((n) => n % 4 !== 0),
  );
export const flat = (groups) =>
  iterate(groups)
    .map((group) => group.members)
    .flatten()
    .reduce((sum, n) => sum + n, 0);
export const fill = (rows, out) =>
  copyInto(
    out,
    iterate(rows)
      .map((row) => row.size)
      .filter((size) => size !== undefined),
  );
export const tail = (rows) =>
  iterate(rows)
    .map((row) => row.size)
    .filter((size) => size !== undefined)
    .toArray()
    .slice(-TAIL);
export const typed = fold;
export const set = forOf;
