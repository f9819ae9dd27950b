// Copies the polyfill's methods to symbol keys that only this module knows. Two builds can then be timed in one
// process, although each overwrites the other's methods.
import { install } from '../../../dist/esm/install.js';
import { sumWithForOf } from '../consume.js';
import { PAGE, TAIL } from '../workloads.js';

const shared = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
const names = ['filter', 'filterMap', 'flatMap', 'map', 'reduce', 'slice', 'toArray'];
for (const name of names) shared[name] = undefined;
install();
const [filter, filterMap, flatMap, map, reduce, slice, toArray] = names.map((name) => {
  const key = Symbol(name);
  shared[key] = shared[name];
  return key;
});

const sizes = (rows) => rows[filterMap]((row) => row.size);
const add = (sum, n) => sum + n;

export const pluck = (rows) => sizes(rows.values())[toArray]();
export const short = pluck;
export function fold(numbers) {
  const evens = numbers
    .values()
    [map]((n) => n * 3)
    [filter]((n) => n % 2 === 0);
  return evens[map]((n) => n + 1)[reduce](add, 0);
}
export const page = (rows) => sizes(rows)[slice](PAGE.begin, PAGE.end)[toArray]();
export const forOf = (byId) =>
  sumWithForOf(
    byId
      .values()
      [map]((n) => n + 1)
      [filter]((n) => n % 4 !== 0),
  );
export const flat = (groups) =>
  groups
    .values()
    [flatMap]((group) => group.members)
    [reduce]((a, b) => a + b, 0);
export const fill = (rows, out) => sizes(rows.values())[toArray](out);
export const tail = (rows) => sizes(rows)[slice](-TAIL)[toArray]();
export const typed = fold;
export const set = forOf;
