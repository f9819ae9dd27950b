// Written by `npm run derive` from the helpers' own files. Do not edit.
import { createMethodCache } from './methods.js';

export { chunks, chunksRule } from '../../adapters/chunks.js';
export { drop, dropRule } from '../../adapters/drop.js';
export { dropWhile, dropWhileRule } from '../../adapters/drop-while.js';
export { filter, filterRule } from '../../adapters/filter.js';
export { filterMap, filterMapRule } from '../../adapters/filter-map.js';
export { flatMap, flatMapRule } from '../../adapters/flat-map.js';
export { map, mapRule } from '../../adapters/map.js';
export { mapNumeric, mapNumericRule } from '../../adapters/map-numeric.js';
export { scan, scanRule } from '../../adapters/scan.js';
export { slice, sliceRule } from '../../adapters/slice.js';
export { take, takeRule } from '../../adapters/take.js';
export { takeWhile, takeWhileRule } from '../../adapters/take-while.js';
export { tap, tapRule } from '../../adapters/tap.js';
export { uniqueBy, uniqueByRule } from '../../adapters/unique-by.js';
export { windows, windowsRule } from '../../adapters/windows.js';
export { count, countRule } from '../../consumers/count.js';
export { countBy, countByRule } from '../../consumers/count-by.js';
export { every, everyRule } from '../../consumers/every.js';
export { find, findRule } from '../../consumers/find.js';
export { first, firstRule } from '../../consumers/first.js';
export { forEach, forEachRule } from '../../consumers/for-each.js';
export { groupBy, groupByRule } from '../../consumers/group-by.js';
export { includes, includesRule } from '../../consumers/includes.js';
export { join, joinRule } from '../../consumers/join.js';
export { largestBy, largestByRule } from '../../consumers/largest-by.js';
export { last, lastRule } from '../../consumers/last.js';
export { maxBy, maxByRule } from '../../consumers/max-by.js';
export { minBy, minByRule } from '../../consumers/min-by.js';
export { partition, partitionRule } from '../../consumers/partition.js';
export { readInto, readIntoRule } from '../../consumers/read-into.js';
export { reduce, reduceRule } from '../../consumers/reduce.js';
export { smallestBy, smallestByRule } from '../../consumers/smallest-by.js';
export { some, someRule } from '../../consumers/some.js';
export { toArray, toArrayRule } from '../../consumers/to-array.js';
export {
  chunks as chunksStage,
  drop as dropStage,
  dropWhile as dropWhileStage,
  filter as filterStage,
  filterMap as filterMapStage,
  flatMap as flatMapStage,
  map as mapStage,
  mapNumeric as mapNumericStage,
  scan as scanStage,
  slice as sliceStage,
  take as takeStage,
  takeWhile as takeWhileStage,
  tap as tapStage,
  uniqueBy as uniqueByStage,
  windows as windowsStage,
  count as countStage,
  countBy as countByStage,
  every as everyStage,
  find as findStage,
  first as firstStage,
  forEach as forEachStage,
  groupBy as groupByStage,
  includes as includesStage,
  join as joinStage,
  largestBy as largestByStage,
  last as lastStage,
  maxBy as maxByStage,
  minBy as minByStage,
  partition as partitionStage,
  readInto as readIntoStage,
  reduce as reduceStage,
  smallestBy as smallestByStage,
  some as someStage,
  toArray as toArrayStage,
} from '../../compose/ops/index.js';

export const chunksMethod = /* @__PURE__ */ createMethodCache('chunks');
export const dropMethod = /* @__PURE__ */ createMethodCache('drop');
export const filterMethod = /* @__PURE__ */ createMethodCache('filter');
export const filterMapMethod = /* @__PURE__ */ createMethodCache('filterMap');
export const flatMapMethod = /* @__PURE__ */ createMethodCache('flatMap');
export const mapMethod = /* @__PURE__ */ createMethodCache('map');
export const sliceMethod = /* @__PURE__ */ createMethodCache('slice');
export const takeMethod = /* @__PURE__ */ createMethodCache('take');
export const windowsMethod = /* @__PURE__ */ createMethodCache('windows');
export const everyMethod = /* @__PURE__ */ createMethodCache('every');
export const findMethod = /* @__PURE__ */ createMethodCache('find');
export const forEachMethod = /* @__PURE__ */ createMethodCache('forEach');
export const includesMethod = /* @__PURE__ */ createMethodCache('includes');
export const joinMethod = /* @__PURE__ */ createMethodCache('join');
export const reduceMethod = /* @__PURE__ */ createMethodCache('reduce');
export const someMethod = /* @__PURE__ */ createMethodCache('some');
export const toArrayMethod = /* @__PURE__ */ createMethodCache('toArray');
