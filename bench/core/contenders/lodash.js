import _ from 'lodash';
import { sumWithForOf } from '../consume.js';
import { PAGE, TAIL } from '../workloads.js';

export const pluck = (rows) =>
  _(rows)
    .map((row) => row.size)
    .filter((size) => size !== undefined)
    .value();
export const short = pluck;
export const fold = (numbers) =>
  _(numbers)
    .map((n) => n * 3)
    .filter((n) => n % 2 === 0)
    .map((n) => n + 1)
    .reduce((sum, n) => sum + n, 0);
export const page = (rows) =>
  _([...rows])
    .map((row) => row.size)
    .filter((size) => size !== undefined)
    .slice(PAGE.begin, PAGE.end)
    .value();
export const forOf = (byId) =>
  sumWithForOf(
    _([...byId.values()])
      .map((n) => n + 1)
      .filter((n) => n % 4 !== 0)
      .value(),
  );
export const flat = (groups) =>
  _(groups)
    .flatMap((group) => group.members)
    .reduce((sum, n) => sum + n, 0);
export const fill = (rows, out) => {
  out.set(pluck(rows));
  return out;
};
export const tail = (rows) =>
  _([...rows])
    .map((row) => row.size)
    .filter((size) => size !== undefined)
    .takeRight(TAIL)
    .value();
export const set = forOf;
