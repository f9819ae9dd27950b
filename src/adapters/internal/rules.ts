import type { RuleMaker } from '../../protocol/rule.js';
import { chunksRule } from '../chunks.js';
import { dropWhileRule } from '../drop-while.js';
import { dropRule } from '../drop.js';
import { mapNumericRule } from '../map-numeric.js';
import { sliceRule } from '../slice.js';
import { takeWhileRule } from '../take-while.js';
import { takeRule } from '../take.js';
import { tapRule } from '../tap.js';
import { windowsRule } from '../windows.js';

export const rules: Readonly<Record<string, RuleMaker<any, unknown, never>>> = {
  chunks: chunksRule,
  drop: dropRule,
  dropWhile: dropWhileRule,
  mapNumeric: mapNumericRule,
  slice: sliceRule,
  take: takeRule,
  takeWhile: takeWhileRule,
  tap: tapRule,
  windows: windowsRule,
};
