import { readStages, runStages } from '../compose/run-stages.js';
import type { pipeline } from '../compose/pipeline.js';
import type { AnyStage } from '../compose/stage.js';
import { fuse } from './fuse.js';

/**
 * Behaves as `pipeline`, but stages from `iterfuse/ops` that end in a consumer run as one
 * generated loop. Compile once and reuse the result. Where code generation is forbidden, it is
 * `pipeline`.
 *
 * @example
 * import { compile } from 'iterfuse/compile';
 * import { filterMap, toArray } from 'iterfuse/ops';
 * const sizes = compile(filterMap((row: { size?: number }) => row.size), toArray());
 * sizes([{ size: 3 }, {}, { size: 5 }]); // => [3, 5]
 */
export const compile = function compile(...args: unknown[]): AnyStage {
  const stages = readStages('compile', args);
  const fused = fuse(stages);
  const isOneLoop = fused !== stages && fused.length === 1;
  return isOneLoop ? fused[0] : (source) => runStages('pipeline', source, fused);
} as typeof pipeline;
