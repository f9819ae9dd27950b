import { pipe } from 'es-toolkit/fp';
import { drop, filter, flatMap, map, reduce, take, toArray } from 'es-toolkit/fp/iterator';
import { copyInto, sumWithForOf } from '../consume.js';
import { PAGE, TAIL } from '../workloads.js';

const sizesOf = (rows) =>
  pipe(
    rows,
    map((row) => row.size),
    filter((size) => size !== undefined),
  );

export const pluck = (rows) => pipe(sizesOf(rows.values()), toArray());
export const short = pluck;
export const fold = (numbers) =>
  pipe(
    numbers.values(),
    map((n) => n * 3),
    filter((n) => n % 2 === 0),
    map((n) => n + 1),
    reduce((sum, n) => sum + n, 0),
  );
export const page = (rows) => pipe(sizesOf(rows), drop(PAGE.begin), take(PAGE.end - PAGE.begin), toArray());
export const forOf = (byId) =>
  sumWithForOf(
    pipe(
      byId.values(),
      map((n) => n + 1),
      filter((n) => n % 4 !== 0),
    ),
  );
export const flat = (groups) =>
  pipe(
    groups.values(),
    flatMap((group) => group.members),
    reduce((sum, n) => sum + n, 0),
  );
export const fill = (rows, out) => copyInto(out, sizesOf(rows.values()));
export const tail = (rows) => pipe(sizesOf(rows), toArray()).slice(-TAIL);
export const typed = fold;
export const set = forOf;
