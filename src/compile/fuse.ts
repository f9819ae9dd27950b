import { runStages } from '../compose/run-stages.js';
import { markOperation, operationOf, type AnyStage } from '../compose/stage.js';
import { hasOwn } from '../engine/intrinsics.js';
import { toFragment, type Fragment } from './fragment.js';
import { addsLoop, MAX_LOOPS, writeRun } from './loop.js';
import { createProgram } from './program.js';
import { accessAsFunction } from './reader.js';
import { sampleRule } from './sample.js';

/**
 * Replaces as many trailing stages as possible with one stage that runs a generated loop. Stages are fused only if the
 * last one is a consumer, such as `toArray()`. If nothing can be fused, this returns the same `stages` array.
 */
export function fuse(stages: readonly AnyStage[]): readonly AnyStage[] {
  const program = createProgram();
  const fragments: Fragment[] = [];
  let start = stages.length;
  for (let loops = 0; start > 0 && loops < MAX_LOOPS; start--) {
    const operation = operationOf(stages[start - 1]);
    const sample = operation?.define && sampleRule(operation.define, operation.args);
    const isLast = start === stages.length;
    if (!sample || hasOwn(sample, 'result') !== isLast) break;
    const make = `${program.constant(operation.define)}(${operation.args.map(program.constant).join(', ')})`;
    fragments.unshift(toFragment(program, make, sample, true));
    if (addsLoop(sample)) loops++;
  }
  if (fragments.length === 0) return stages;

  const tail = stages.slice(start);
  const unfused = program.constant((source: unknown) => runStages('pipeline', source, tail));
  const access = accessAsFunction(program, operationOf(tail[0])!.name, 'source', fragments[0].resumes);
  const loop = program.link(`
    if (!${program.support('areHelpersUntouched')}()) return ${unfused}(source);
    ${writeRun(program, access, fragments)}
    return ${fragments[fragments.length - 1].result};`);
  if (!loop) return stages;
  // The loop validates and closes its own source. `markOperation` tells `runStages` not to do so too.
  return stages
    .slice(0, start)
    .concat(markOperation(loop, { name: 'compile', define: undefined, args: tail }));
}
