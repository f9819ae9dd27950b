// Run-time support for a `pipeline(…)` or `compile(…)` that the plugin has turned into a loop. A "stage" is one of
// their arguments, such as `map(fn)`.
import { runStages } from '../../compose/run-stages.js';
import { markOperation, type AnyStage } from '../../compose/stage.js';

/** Runs the stages in the ordinary way. The generated code calls this when its loop cannot be used. */
export const runPipeline = (source: unknown, stages: readonly AnyStage[]): unknown =>
  runStages('pipeline', source, stages);

/**
 * Tags `loop` as a result of `compile`. The user may pass `loop` as a stage to another pipeline. The tag tells that
 * pipeline that `loop` validates and closes its own source.
 */
export const asCompiled = (loop: AnyStage, stages: readonly AnyStage[]): AnyStage =>
  markOperation(loop, { name: 'compile', define: undefined, args: stages });
