// What a fused `pipeline` or `compile` needs to be the same as a plain one.
import { runStages } from '../../compose/run-stages.js';
import { markOperation, type AnyStage } from '../../compose/stage.js';

export const runPipeline = (source: unknown, stages: readonly AnyStage[]): unknown =>
  runStages('pipeline', source, stages);

/** As `compile`'s own loop, it checks and closes its source when it is a stage of another. */
export const asCompiled = (loop: AnyStage, stages: readonly AnyStage[]): AnyStage =>
  markOperation(loop, { name: 'compile', define: undefined, args: stages });
