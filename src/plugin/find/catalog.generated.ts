// Written by `npm run derive` from the helpers' own files. Do not edit.
import { chunksRule } from '../../adapters/chunks.js';
import { dropWhileRule } from '../../adapters/drop-while.js';
import { dropRule } from '../../adapters/drop.js';
import { filterMapRule } from '../../adapters/filter-map.js';
import { filterRule } from '../../adapters/filter.js';
import { flatMapRule } from '../../adapters/flat-map.js';
import { mapNumericRule } from '../../adapters/map-numeric.js';
import { mapRule } from '../../adapters/map.js';
import { scanRule } from '../../adapters/scan.js';
import { sliceRule } from '../../adapters/slice.js';
import { takeWhileRule } from '../../adapters/take-while.js';
import { takeRule } from '../../adapters/take.js';
import { tapRule } from '../../adapters/tap.js';
import { uniqueByRule } from '../../adapters/unique-by.js';
import { windowsRule } from '../../adapters/windows.js';
import { countByRule } from '../../consumers/count-by.js';
import { countRule } from '../../consumers/count.js';
import { everyRule } from '../../consumers/every.js';
import { findRule } from '../../consumers/find.js';
import { firstRule } from '../../consumers/first.js';
import { forEachRule } from '../../consumers/for-each.js';
import { groupByRule } from '../../consumers/group-by.js';
import { includesRule } from '../../consumers/includes.js';
import { joinRule } from '../../consumers/join.js';
import { largestByRule } from '../../consumers/largest-by.js';
import { lastRule } from '../../consumers/last.js';
import { maxByRule } from '../../consumers/max-by.js';
import { minByRule } from '../../consumers/min-by.js';
import { partitionRule } from '../../consumers/partition.js';
import { readIntoRule } from '../../consumers/read-into.js';
import { reduceRule } from '../../consumers/reduce.js';
import { smallestByRule } from '../../consumers/smallest-by.js';
import { someRule } from '../../consumers/some.js';
import { toArrayRule } from '../../consumers/to-array.js';
import type { Helper } from './types.js';

export const helpers: readonly Helper[] = [
  { name: 'chunks', define: chunksRule, isLazy: true, isStandard: true, isExtension: false },
  { name: 'drop', define: dropRule, isLazy: true, isStandard: true, isExtension: false },
  { name: 'dropWhile', define: dropWhileRule, isLazy: true, isStandard: false, isExtension: false },
  { name: 'filter', define: filterRule, isLazy: true, isStandard: true, isExtension: false },
  { name: 'filterMap', define: filterMapRule, isLazy: true, isStandard: false, isExtension: true },
  { name: 'flatMap', define: flatMapRule, isLazy: true, isStandard: true, isExtension: false },
  { name: 'map', define: mapRule, isLazy: true, isStandard: true, isExtension: false },
  { name: 'mapNumeric', define: mapNumericRule, isLazy: true, isStandard: false, isExtension: false },
  { name: 'scan', define: scanRule, isLazy: true, isStandard: false, isExtension: false },
  { name: 'slice', define: sliceRule, isLazy: true, isStandard: false, isExtension: true },
  { name: 'take', define: takeRule, isLazy: true, isStandard: true, isExtension: false },
  { name: 'takeWhile', define: takeWhileRule, isLazy: true, isStandard: false, isExtension: false },
  { name: 'tap', define: tapRule, isLazy: true, isStandard: false, isExtension: false },
  { name: 'uniqueBy', define: uniqueByRule, isLazy: true, isStandard: false, isExtension: false },
  { name: 'windows', define: windowsRule, isLazy: true, isStandard: true, isExtension: false },
  { name: 'count', define: countRule, isLazy: false, isStandard: false, isExtension: false },
  { name: 'countBy', define: countByRule, isLazy: false, isStandard: false, isExtension: false },
  { name: 'every', define: everyRule, isLazy: false, isStandard: true, isExtension: false },
  { name: 'find', define: findRule, isLazy: false, isStandard: true, isExtension: false },
  { name: 'first', define: firstRule, isLazy: false, isStandard: false, isExtension: false },
  { name: 'forEach', define: forEachRule, isLazy: false, isStandard: true, isExtension: false },
  { name: 'groupBy', define: groupByRule, isLazy: false, isStandard: false, isExtension: false },
  { name: 'includes', define: includesRule, isLazy: false, isStandard: true, isExtension: false },
  { name: 'join', define: joinRule, isLazy: false, isStandard: true, isExtension: false },
  { name: 'largestBy', define: largestByRule, isLazy: false, isStandard: false, isExtension: false },
  { name: 'last', define: lastRule, isLazy: false, isStandard: false, isExtension: false },
  { name: 'maxBy', define: maxByRule, isLazy: false, isStandard: false, isExtension: false },
  { name: 'minBy', define: minByRule, isLazy: false, isStandard: false, isExtension: false },
  { name: 'partition', define: partitionRule, isLazy: false, isStandard: false, isExtension: false },
  { name: 'readInto', define: readIntoRule, isLazy: false, isStandard: false, isExtension: false },
  { name: 'reduce', define: reduceRule, isLazy: false, isStandard: true, isExtension: false },
  { name: 'smallestBy', define: smallestByRule, isLazy: false, isStandard: false, isExtension: false },
  { name: 'some', define: someRule, isLazy: false, isStandard: true, isExtension: false },
  { name: 'toArray', define: toArrayRule, isLazy: false, isStandard: true, isExtension: true },
];
