import iterator2array from '@stdlib/array-from-iterator';
import array2iterator from '@stdlib/array-to-iterator';
import iterFilter from '@stdlib/iter-filter';
import iterFilterMap from '@stdlib/iter-filter-map';
import iterMap from '@stdlib/iter-map';
import iterSlice from '@stdlib/iter-slice';
import { sumWithForOf } from '../consume.js';
import { PAGE, TAIL } from '../workloads.js';

// @stdlib/iter has no reduce and no flatMap.
function sum(iterator) {
  let total = 0;
  for (let step = iterator.next(); !step.done; step = iterator.next()) total += step.value;
  return total;
}

export const pluck = (rows) => iterator2array(iterFilterMap(array2iterator(rows), (row) => row.size));
export const short = pluck;
export const fold = (numbers) =>
  sum(
    iterMap(
      iterFilter(
        iterMap(array2iterator(numbers), (n) => n * 3),
        (n) => n % 2 === 0,
      ),
      (n) => n + 1,
    ),
  );
export const page = (rows) =>
  iterator2array(
    iterSlice(
      iterFilterMap(rows, (row) => row.size),
      PAGE.begin,
      PAGE.end,
    ),
  );
export const forOf = (byId) =>
  sumWithForOf(
    iterFilter(
      iterMap(byId.values(), (n) => n + 1),
      (n) => n % 4 !== 0,
    ),
  );
export const fill = (rows, out) =>
  iterator2array(
    iterFilterMap(array2iterator(rows), (row) => row.size),
    out,
  );
export const tail = (rows) => iterator2array(iterFilterMap(rows, (row) => row.size)).slice(-TAIL);
export const typed = fold;
export const set = forOf;
