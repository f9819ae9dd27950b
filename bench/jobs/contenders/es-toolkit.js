import * as iterators from 'es-toolkit/iterator';
import { sumWithForOf } from '../../core/consume.js';

export { countBy, groupBy, maxBy, minBy } from 'es-toolkit';
export { count, head as first } from 'es-toolkit/iterator';

export const range = (end) => sumWithForOf(iterators.range(0, end));

export function scan(rows, fn) {
  const totals = iterators.scan(rows.values(), fn, 0);
  // es-toolkit's `scan` yields the initial value first, and ours does not.
  totals.next();
  return totals.toArray();
}

export const uniqueBy = (rows, fn) => iterators.uniqBy(rows.values(), fn).toArray();
