// Each chain is here twice: with each step stored in a `const`, and as one expression. One process can then time both.
import { filter, filterMap, map, range as countTo, reduce, slice, toArray } from '../../../dist/esm/index.js';
import { PAGE } from '../../core/workloads.js';

export function pluckNamed(rows) {
  const sized = filter(rows, (row) => row.size !== undefined);
  const ids = map(sized, (row) => row.id);
  return toArray(ids);
}

export function threeNamed(rows) {
  const sized = filter(rows, (row) => row.size !== undefined);
  const ids = map(sized, (row) => row.id);
  return toArray(ids);
}

export function pageNamed(rows) {
  const sizes = filterMap(rows, (row) => row.size);
  const onPage = slice(sizes, PAGE.begin, PAGE.end);
  return toArray(onPage);
}

export function forOfNamed(numbers) {
  const tripled = map(numbers, (n) => n * 3);
  const evens = filter(tripled, (n) => n % 2 === 0);
  let sum = 0;
  for (const n of evens) sum += n;
  return sum;
}

export function rangeNamed(count) {
  const evens = filter(countTo(0, count), (n) => n % 2 === 0);
  return reduce(evens, (sum, n) => sum + n, 0);
}

export const pluck = (rows) =>
  toArray(
    map(
      filter(rows, (row) => row.size !== undefined),
      (row) => row.id,
    ),
  );

export const three = (rows) =>
  toArray(
    map(
      filter(rows, (row) => row.size !== undefined),
      (row) => row.id,
    ),
  );

export const page = (rows) =>
  toArray(
    slice(
      filterMap(rows, (row) => row.size),
      PAGE.begin,
      PAGE.end,
    ),
  );

export function forOf(numbers) {
  let sum = 0;
  for (const n of filter(
    map(numbers, (n) => n * 3),
    (n) => n % 2 === 0,
  ))
    sum += n;
  return sum;
}

export const range = (count) =>
  reduce(
    filter(countTo(0, count), (n) => n % 2 === 0),
    (sum, n) => sum + n,
    0,
  );
