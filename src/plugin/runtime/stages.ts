// These make a fused `pipeline` or `compile` behave like an unfused one.
import { runStages } from '../../compose/run-stages.js';
import { markOperation, type AnyStage } from '../../compose/stage.js';

export const runPipeline = (source: unknown, stages: readonly AnyStage[]): unknown =>
  runStages('pipeline', source, stages);

/** Marks `loop` as `compile` marks its own loop, so that an outer pipeline leaves it to check and close its source. */
export const asCompiled = (loop: AnyStage, stages: readonly AnyStage[]): AnyStage =>
  markOperation(loop, { name: 'compile', define: undefined, args: stages });
