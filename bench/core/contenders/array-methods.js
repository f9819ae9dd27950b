import { sumWithForOf } from '../consume.js';
import { PAGE, TAIL } from '../workloads.js';

export const pluck = (rows) => rows.map((row) => row.size).filter((size) => size !== undefined);
export const short = pluck;
export const fold = (numbers) =>
  numbers
    .map((n) => n * 3)
    .filter((n) => n % 2 === 0)
    .map((n) => n + 1)
    .reduce((sum, n) => sum + n, 0);
export const page = (rows) =>
  [...rows]
    .map((row) => row.size)
    .filter((size) => size !== undefined)
    .slice(PAGE.begin, PAGE.end);
export const forOf = (byId) => sumWithForOf([...byId.values()].map((n) => n + 1).filter((n) => n % 4 !== 0));
export const flat = (groups) => groups.flatMap((group) => group.members).reduce((sum, n) => sum + n, 0);
export const fill = (rows, out) => {
  out.set(pluck(rows));
  return out;
};
export const tail = (rows) =>
  [...rows]
    .map((row) => row.size)
    .filter((size) => size !== undefined)
    .slice(-TAIL);
export const set = forOf;
