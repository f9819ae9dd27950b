import { runStages } from '../compose/run-stages.js';
import { markOperation, operationOf, type AnyStage } from '../compose/stage.js';
import { hasOwn } from '../engine/intrinsics.js';
import { toFragment, type Fragment } from './fragment.js';
import { addsLoop, MAX_LOOPS, writeRun } from './loop.js';
import { createProgram } from './program.js';
import { accessAsFunction } from './reader.js';
import { sampleRule } from './sample.js';

/** Replaces the longest fusible run that ends in a consumer by one stage. Else it gives `stages` itself. */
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
  // Marked, because like any operation it checks and closes its own source.
  return stages
    .slice(0, start)
    .concat(markOperation(loop, { name: 'compile', define: undefined, args: tail }));
}
