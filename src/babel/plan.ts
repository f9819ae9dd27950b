// From a chain as it is written to all that its text needs, or to why it stays.
import { addsLoop, MAX_LOOPS } from '../compile/loop.js';
import { toArrayRule } from '../consumers/to-array.js';
import { findRange } from './find/chains.js';
import { findCollector } from './find/collector.js';
import { findObstacle } from './find/obstacles.js';
import { findReactObstacle } from './find/react.js';
import { asMethodCall, calleeOf, child, isGlobal, unwrap } from './find/syntax.js';
import { guessSample, type Sample } from './guess.js';
import { fromEntriesRule, newMapRule, newSetRule } from './runtime/collections.js';
import type { Chain, Collector, Helper, Path, Reference, Stage } from './types.js';

export interface PlannedStage extends Stage {
  readonly sample: Sample;
  /** For each argument, whether it goes in as a function that evaluates it. */
  readonly isDeferred: readonly boolean[];
}

type Ending = { readonly helper: Pick<Helper, 'name' | 'define'>; readonly sample: Sample };

export interface Plan extends Chain {
  readonly stages: readonly PlannedStage[];
  /** In place of a consumer. Unless `for…of` reads it, the loop ends in the rule of `last`, with no arguments. */
  readonly collected: { readonly collector: Collector; readonly last: Ending | undefined } | undefined;
  /** The callee, where the source is a call of `range`. */
  readonly range: Reference | undefined;
  /** `collection`, where the source is `collection.values()`. The loop makes that call, unless it can read an array in place. */
  readonly collection: Path | undefined;
  /** The expression that the call of its loop replaces. */
  readonly replaced: Path;
}

/** Whether nobody can tell when, in the course of `chain`, it is evaluated. */
function isInert(given: Path, chain: Path): boolean {
  const path = unwrap(given);
  if (path.isUnaryExpression({ operator: '-' })) return child(path, 'argument').isNumericLiteral();
  if (!path.isIdentifier()) return path.isFunction() || (path.isLiteral() && !path.isTemplateLiteral());
  const binding = path.scope.getBinding(path.node.name);
  if (!binding) return isGlobal(path, 'undefined');
  const isReady = binding.kind === 'hoisted' || binding.path.node.end! < path.node.start!;
  // No method can reach an assignment in the chain's own function, as that of a `for` loop's variable.
  const owner = chain.getFunctionParent();
  const isOutOfReach = (assignment: Path): boolean =>
    !!owner &&
    binding.path.isDescendant(owner) &&
    assignment.getFunctionParent() === owner &&
    !assignment.isDescendant(chain);
  return binding.kind !== 'module' && isReady && binding.constantViolations.every(isOutOfReach);
}

function findCollection({ form, source }: Chain): Path | undefined {
  const call = form === 'methods' && unwrap(source!);
  const member =
    call &&
    call.isCallExpression() &&
    call.node.arguments.length === 0 &&
    calleeOf(call).isMemberExpression() &&
    asMethodCall(call);
  return member && member.key === 'values' && !member.object.isSuper() ? member.object : undefined;
}

const intoArray = { name: 'toArray', define: toArrayRule };

const COLLECTING_HELPERS = {
  array: intoArray,
  elements: intoArray,
  'for-of': undefined,
  'Array.from': intoArray,
  'new Set': { name: 'newSet', define: newSetRule },
  'new Map': { name: 'newMap', define: newMapRule },
  'Object.fromEntries': { name: 'fromEntries', define: fromEntriesRule },
};

function endingFor(collector: Collector): Ending | undefined {
  const helper = COLLECTING_HELPERS[collector];
  return helper && { helper, sample: guessSample(helper, [])! };
}

export function planChain(chain: Chain, hasWorklets: boolean): Plan | string {
  const obstacle = findObstacle(chain, hasWorklets);
  if (obstacle) return obstacle;
  const hasConsumer = !chain.stages[chain.stages.length - 1].helper.isLazy;
  const found = hasConsumer ? undefined : findCollector(chain);
  if (!hasConsumer && !found) return 'it does not end in a consumer';

  const stages: PlannedStage[] = [];
  for (const stage of chain.stages) {
    const sample = guessSample(stage.helper, stage.args);
    if (!sample) return `${stage.helper.name} has a bad argument`;
    // Another library's methods must get their arguments in the order written.
    const isDeferred = stage.args.map(
      (argument) => chain.form === 'methods' && !isInert(argument, chain.call),
    );
    const cannotDefer = stage.args
      .map((argument, i) => isDeferred[i] && findReactObstacle(argument))
      .find(Boolean);
    if (cannotDefer) return cannotDefer;
    stages.push({ ...stage, sample, isDeferred });
  }
  if (!stages.some(({ sample }) => sample.guesses.some(({ isCallback }) => isCallback)))
    return 'it has no callback';
  if (stages.filter(({ sample }) => addsLoop(sample.rule)).length > MAX_LOOPS)
    return `it has more than ${MAX_LOOPS} stages that nest or buffer`;

  const collected = found && { collector: found.collector, last: endingFor(found.collector) };
  return {
    ...chain,
    stages,
    collected,
    range: chain.source && findRange(chain.source),
    collection: findCollection(chain),
    replaced: found ? found.replaced : chain.call,
  };
}
