import { drop, filter, flatMap, map, pipe, reduce, take, takeLast } from 'remeda';
import { sumWithForOf } from '../consume.js';
import { PAGE, TAIL } from '../workloads.js';

const toSize = map((row) => row.size);
const ifDefined = filter((size) => size !== undefined);

export const pluck = (rows) => pipe(rows, toSize, ifDefined);
export const short = pluck;
export const fold = (numbers) =>
  pipe(
    numbers,
    map((n) => n * 3),
    filter((n) => n % 2 === 0),
    map((n) => n + 1),
    reduce((sum, n) => sum + n, 0),
  );
export const page = (rows) => pipe(rows, toSize, ifDefined, drop(PAGE.begin), take(PAGE.end - PAGE.begin));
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
    groups,
    flatMap((group) => group.members),
    reduce((sum, n) => sum + n, 0),
  );
export const fill = (rows, out) => {
  out.set(pluck(rows));
  return out;
};
export const tail = (rows) => pipe(rows, toSize, ifDefined, takeLast(TAIL));
export const typed = fold;
export const set = forOf;
