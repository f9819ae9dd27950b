import { runStages } from '../compose/run-stages.js';
import { markOperation, operationOf, type AnyStage } from '../compose/stage.js';
import { hasOwn, iteratorKey } from '../engine/intrinsics.js';
import { helperReturn } from '../protocol/close.js';
import { helperNext, helperPrototype } from '../protocol/helper.js';
import type { Helper } from '../protocol/types.js';
import { toFragment, type Fragment } from './fragment.js';
import { writeRun } from './loop.js';
import { createProgram } from './program.js';
import { sampleRule } from './sample.js';

/** Each `flatMap` nests a loop, on which parsers recurse, and each `flush` repeats the text after it. */
const MAX_LOOPS = 32;

const prototype = helperPrototype as Helper<unknown>;
const helperIterator = prototype[iteratorKey];

/** A replaced method must see the items, which a fused loop never hands to a helper. */
const areHelpersUntouched = (): boolean =>
  prototype.next === helperNext &&
  prototype.return === helperReturn &&
  prototype[iteratorKey] === helperIterator;

/** Replaces the longest fusible run that ends in a consumer by one stage. Else it gives `stages` itself. */
export function fuse(stages: readonly AnyStage[]): readonly AnyStage[] {
  const program = createProgram();
  const fragments: Fragment[] = [];
  let start = stages.length;
  for (let loops = 0; start > 0 && loops < MAX_LOOPS; start--) {
    const operation = operationOf(stages[start - 1]);
    const sample = operation && sampleRule(operation);
    const isLast = start === stages.length;
    if (!sample || hasOwn(sample, 'result') !== isLast) break;
    const fragment = toFragment(program, operation, sample);
    fragments.unshift(fragment);
    if (fragment.flattens || fragment.flush) loops++;
  }
  if (fragments.length === 0) return stages;

  const tail = stages.slice(start);
  const unfused = program.constant((source: unknown) => runStages('pipeline', source, tail));
  const guard = `if (!${program.constant(areHelpersUntouched)}()) return ${unfused}(source);`;
  const loop = program.link(guard + writeRun(program, operationOf(tail[0])!.name, fragments));
  if (!loop) return stages;
  // Marked, because like any operation it checks and closes its own source.
  return stages
    .slice(0, start)
    .concat(markOperation(loop, { name: 'compile', define: undefined, args: tail }));
}
