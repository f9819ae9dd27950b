import { filter, flatMap, map, range as countTo, reduce, toArray } from '../../../dist/esm/index.js';

export function forOf(numbers) {
  let sum = 0;
  for (const n of filter(
    map(numbers, (n) => n * 3),
    (n) => n % 2 === 0,
  ))
    sum += n;
  return sum;
}

export function forOfMap(table) {
  let sum = 0;
  for (const n of table
    .values()
    .filter((n) => n % 2 === 0)
    .map((n) => n + 1))
    sum += n;
  return sum;
}

export const newSet = (numbers) => new Set(map(numbers, (n) => n % 100));

export const typed = (samples, out) =>
  toArray(
    map(samples, (x) => x * 1.5),
    out,
  );

export const range = (count) =>
  reduce(
    filter(countTo(0, count), (n) => n % 2 === 0),
    (sum, n) => sum + n,
    0,
  );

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

export const flat = (groups) =>
  reduce(
    flatMap(groups, (group) => group.members),
    (sum, n) => sum + n,
    0,
  );
