import { compile } from '../../../dist/esm/compile.js';
import * as lib from '../../../dist/esm/index.js';
import * as ops from '../../../dist/esm/ops.js';
import { sumWithForOf } from '../../core/consume.js';

export { count, countBy, first, groupBy, last, maxBy, minBy } from '../../../dist/esm/index.js';

export const range = (end) => sumWithForOf(lib.range(0, end));
export const scan = (rows, fn) => lib.toArray(lib.scan(rows, fn, 0));
export const uniqueBy = (rows, fn) => lib.toArray(lib.uniqueBy(rows, fn));
export const tally = compile(
  ops.filterMap((row) => row.size),
  ops.countBy((size) => size % 50),
);
