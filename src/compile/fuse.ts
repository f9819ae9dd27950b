import { runStages } from '../compose/run-stages.js';
import { markOperation, operationOf, type AnyStage, type Operation } from '../compose/stage.js';
import { helperReturn } from '../protocol/close.js';
import { helperNext, helperPrototype } from '../protocol/helper.js';
import type { Helper } from '../protocol/types.js';
import { adapterFusers } from './adapter-fragments.js';
import { consumerFusers } from './consumer-fragments.js';
import type { Fragment } from './fragment.js';
import { writeRun } from './loop.js';
import { createProgram } from './program.js';

/** Each flatMap nests a loop, and parsers recurse. */
const MAX_NESTING = 32;

/** A replaced `next` or `return` must see the items, which a fused loop never hands to a helper. */
function areHelpersUntouched(): boolean {
  const prototype = helperPrototype as Helper<unknown>;
  return prototype.next === helperNext && prototype.return === helperReturn;
}

/** Replaces the longest fusible run that ends in a consumer by one stage. Else it gives `stages` itself. */
export function fuse(stages: readonly AnyStage[]): readonly AnyStage[] {
  const program = createProgram();
  const fragments: Fragment[] = [];
  let start = stages.length;
  for (let nesting = 0; start > 0 && nesting < MAX_NESTING; start--) {
    const operation = operationOf(stages[start - 1]);
    const fusers = fragments.length === 0 ? consumerFusers : adapterFusers;
    const fragment = operation && fusers[operation.name]?.(program, operation.args);
    if (!fragment) break;
    fragments.unshift(fragment);
    if (fragment.flattens) nesting++;
  }
  if (fragments.length === 0) return stages;

  const tail = stages.slice(start);
  const unfused = program.constant((source: unknown) => runStages('pipeline', source, tail));
  const guard = `if (!${program.constant(areHelpersUntouched)}()) return ${unfused}(source);`;
  const loop = program.link(guard + writeRun(program, (operationOf(tail[0]) as Operation).name, fragments));
  // Marked, because like any operation it checks and closes its own source.
  return loop ? stages.slice(0, start).concat(markOperation(loop, { name: 'compile', args: tail })) : stages;
}
