import { readStages, runStages } from '../compose/run-stages.js';
import type { pipeline } from '../compose/pipeline.js';
import type { AnyStage } from '../compose/stage.js';
import { fuse } from './fuse.js';

/**
 * Works as `pipeline` does, but generates one loop for the stages at run time, which is several times as
 * fast. Use it for a hot path if you cannot use the build plugin. Compile once, and reuse the result.
 *
 * The loop covers a final consumer from `iterfuse/ops`, and the stages from `iterfuse/ops` directly before
 * it. Earlier stages run the ordinary way, with the same results. So the loop starts after a stage of your
 * own, a stage with a bad argument, or a stage from another copy of iterfuse. It takes at most 32 stages
 * that nest or buffer, which are `flatMap`, `chunks`, `windows` and `slice` with a negative bound.
 *
 * None of your values becomes part of the generated code. Where generating code is forbidden, `compile` is
 * the same as `pipeline`. It tries once, which a Content-Security-Policy reports as one violation.
 *
 * @example
 * import { compile } from 'iterfuse/compile';
 * import { filterMap, toArray } from 'iterfuse/ops';
 * const sizes = compile(filterMap((row: { size?: number }) => row.size), toArray());
 * sizes([{ size: 3 }, {}, { size: 5 }]); // => [3, 5]
 */
export const compile = function compile(...stages: unknown[]): AnyStage {
  const checked = readStages('compile', stages);
  const fused = fuse(checked);
  const isOneLoop = fused !== checked && fused.length === 1;
  return isOneLoop ? fused[0] : (source) => runStages('pipeline', source, fused);
} as typeof pipeline;
