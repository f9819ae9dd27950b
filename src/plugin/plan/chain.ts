// Turns a chain as it is written into a plan, which holds all that is needed to write its loop.
import { addsLoop, MAX_LOOPS } from '../../compile/loop.js';
import { toArrayRule } from '../../consumers/to-array.js';
import { findBinding, findValue, isGlobal, mayBeAssignedByEval } from '../find/bindings.js';
import { findRange } from '../find/chains.js';
import { findCollector } from '../find/collector.js';
import { asMethodCall, calleeOf, child, unwrap } from '../find/syntax.js';
import type { Chain, Collector, Helper, Path, Reference, Step } from '../find/types.js';
import { findOnlyMention, findVariable } from '../find/variables.js';
import { fromEntriesRule, newMapRule, newSetRule } from '../runtime/collections.js';
import { guessSample, type Sample } from './guess.js';
import { findObstacle, type Surroundings } from './obstacles.js';
import { findReactObstacle } from './react.js';
import { reasons, type Reason } from './reasons.js';

export interface PlannedStep extends Step {
  readonly sample: Sample;
  /** For each argument, whether it is wrapped in a function, so that it can be evaluated at the right moment. */
  readonly isDeferred: readonly boolean[];
}

/** The rule that does a collector's work at the end of a loop. It takes no arguments. */
type Ending = { readonly helper: Pick<Helper, 'name' | 'define'>; readonly sample: Sample };

export interface Plan extends Chain {
  readonly steps: readonly PlannedStep[];
  /** The named steps that lead up to `source`, from the first on. Each is planned as a chain of one call. */
  readonly named: readonly Plan[];
  /** What reads a chain that has no consumer. `for…of` has no ending, because it takes the items one at a time. */
  readonly collected: { readonly collector: Collector; readonly ending: Ending | undefined } | undefined;
  /** The callee `range`, if the source is a range that nobody else can read. */
  readonly range: Reference | undefined;
  /** `rows`, if the source is `rows.values()`. The loop makes that call itself, unless it can read `rows` by index. */
  readonly collection: Path | undefined;
  /** The expression that the call of the loop replaces. */
  readonly replaced: Path;
}

/** Whether `argument` has the same value, and no effect, at whatever moment of `chain` it is evaluated. */
function isInert(argument: Path, chain: Path): boolean {
  const path = unwrap(argument);
  if (path.isUnaryExpression({ operator: '-' })) return child(path, 'argument').isNumericLiteral();
  if (!path.isIdentifier()) return path.isFunction() || (path.isLiteral() && !path.isTemplateLiteral());
  const binding = findBinding(path);
  if (!binding) return isGlobal(path, 'undefined');
  const isReady = binding.kind === 'hoisted' || binding.path.node.end! < path.node.start!;
  // No method can run an assignment in the chain's own function, such as that of a `for` loop's variable.
  const owner = chain.getFunctionParent();
  const isOutOfReach = (assignment: Path): boolean =>
    !!owner &&
    binding.path.isDescendant(owner) &&
    assignment.getFunctionParent() === owner &&
    !assignment.isDescendant(chain);
  const isStable = binding.constantViolations.every(isOutOfReach) && !mayBeAssignedByEval(binding);
  return binding.kind !== 'module' && isReady && isStable;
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

/** The callee of a range that is written in place, or that is held by a variable which only this chain reads. */
function findPrivateRange(source: Path): Reference | undefined {
  const path = unwrap(source);
  const call = findValue(path);
  const range = findRange(call);
  // The output mentions the callee again, to check that it is ours, so the callee must start at a plain name.
  if (!range?.root.isIdentifier()) return undefined;
  if (call === path) return range;
  // The check comes later than the call, so the callee must be a variable that means the same in both places.
  const isSameCallee = !range.key && path.scope.getBinding(range.root.node.name) === findBinding(range.root);
  const variable = isSameCallee && findVariable(call);
  // A `var` can be read although its declaration has not run.
  return variable && variable.binding.kind !== 'var' && typeof findOnlyMention(variable) !== 'string'
    ? range
    : undefined;
}

const intoArray = { name: 'toArray', define: toArrayRule };

const ENDINGS = {
  array: intoArray,
  elements: intoArray,
  'for-of': undefined,
  'Array.from': intoArray,
  'new Set': { name: 'newSet', define: newSetRule },
  'new Map': { name: 'newMap', define: newMapRule },
  'Object.fromEntries': { name: 'fromEntries', define: fromEntriesRule },
};

function endingFor(collector: Collector): Ending | undefined {
  const helper = ENDINGS[collector];
  return helper && { helper, sample: guessSample(helper, [])! };
}

function planStep(step: Step, { form, end }: Chain): PlannedStep | Reason {
  const sample = guessSample(step.helper, step.args);
  if (!sample) return reasons.badArgument(step.helper.name);
  // The methods may be another library's, which must get their arguments in the order written.
  const isDeferred = step.args.map((argument) => form === 'methods' && !isInert(argument, end));
  const obstacle = step.args.map((argument, i) => isDeferred[i] && findReactObstacle(argument)).find(Boolean);
  return obstacle || { ...step, sample, isDeferred };
}

export const endsInConsumer = ({ steps }: Chain): boolean => steps.some(({ helper }) => !helper.isLazy);

/** Plans one expression, whether or not anything reads it. `named` holds the named steps that lead up to it. */
export function planChain(chain: Chain, named: readonly Plan[], surroundings: Surroundings): Plan | Reason {
  const obstacle = findObstacle(chain, surroundings);
  if (obstacle) return obstacle;
  const steps: PlannedStep[] = [];
  for (const step of chain.steps) {
    const planned = planStep(step, chain);
    if (typeof planned === 'string') return planned;
    steps.push(planned);
  }
  const found = endsInConsumer(chain) || chain.form === 'pipeline' ? undefined : findCollector(chain.end);
  return {
    ...chain,
    steps,
    named,
    collected: found && { collector: found.collector, ending: endingFor(found.collector) },
    range: chain.source && findPrivateRange(chain.source),
    collection: findCollection(chain),
    replaced: found ? found.replaced : chain.end,
  };
}

/** The named steps of `plan`, and then its own. */
export const allSteps = ({ named, steps }: Plan): PlannedStep[] => [
  ...named.flatMap((each) => each.steps),
  ...steps,
];

/** Why a complete chain is not worth a loop, or is too long for one. */
export function findLoopObstacle(plan: Plan): Reason | undefined {
  const samples = allSteps(plan).map(({ sample }) => sample);
  if (!samples.some(({ guesses }) => guesses.some(({ isCallback }) => isCallback))) return reasons.noCallback;
  return samples.filter(({ rule }) => addsLoop(rule)).length > MAX_LOOPS ? reasons.tooManyLoops : undefined;
}
