// Turns a chain of helper calls into a `Plan`, which holds everything needed to generate the chain's loop.
// - A step is one call, such as `map(…)`. The source is what the first step reads.
// - A named step is a step whose result is stored in a variable: `const paid = filter(orders, isPaid)`.
// - A consumer is a final step that reads the items, such as `toArray`.
// - A collector is syntax or a built-in that reads the items instead, such as `[...chain]` or `new Set(chain)`.
// - A rule is an object that tells the loop what a step does with each item (protocol/rule.ts).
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
  /** For each argument, whether it is passed as `() => argument`, so that the generated code decides when it runs. */
  readonly isDeferred: readonly boolean[];
}

/** An extra last step that does a collector's work, such as adding each item to a Set. It takes no arguments. */
type Ending = { readonly helper: Pick<Helper, 'name' | 'define'>; readonly sample: Sample };

export interface Plan extends Chain {
  readonly steps: readonly PlannedStep[];
  /** The named steps that come before this expression, in order. Each has its own plan, with a single step. */
  readonly named: readonly Plan[];
  /** The collector, if the chain has one. `ending` is undefined for `for…of`, which builds no collection. */
  readonly collected: { readonly collector: Collector; readonly ending: Ending | undefined } | undefined;
  /**
   * The callee `range`, if the source is a `range(…)` call whose result only this chain reads. The loop can then
   * generate the numbers with its own counter.
   */
  readonly range: Reference | undefined;
  /**
   * For a method chain such as `rows.values().map(fn)`, this is `rows`. The generated code reads `rows` by index when
   * it can, and otherwise calls `rows.values()`.
   */
  readonly collection: Path | undefined;
  /** The expression that is replaced with a call of the generated function. */
  readonly replaced: Path;
}

/**
 * Whether `argument` can be evaluated at any point in the chain: it has no side effects, and its value cannot change
 * meanwhile.
 */
function isInert(argument: Path, chain: Path): boolean {
  const path = unwrap(argument);
  if (path.isUnaryExpression({ operator: '-' })) return child(path, 'argument').isNumericLiteral();
  if (!path.isIdentifier()) return path.isFunction() || (path.isLiteral() && !path.isTemplateLiteral());
  const binding = findBinding(path);
  if (!binding) return isGlobal(path, 'undefined');
  const isInitialized = binding.kind === 'hoisted' || binding.path.node.end! < path.node.start!;
  // An assignment to the variable is harmless if it cannot run while the chain is being evaluated. That holds if the
  // variable, the assignment and the chain are all in one function, and the assignment is outside the chain. An example
  // is the `i++` of a `for` loop around the chain. An assignment in another function is not harmless, because one of
  // the chain's methods might call that function.
  const owner = chain.getFunctionParent();
  const isOutOfReach = (assignment: Path): boolean =>
    !!owner &&
    binding.path.isDescendant(owner) &&
    assignment.getFunctionParent() === owner &&
    !assignment.isDescendant(chain);
  const isStable = binding.constantViolations.every(isOutOfReach) && !mayBeAssignedByEval(binding);
  return binding.kind !== 'module' && isInitialized && isStable;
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

/**
 * Returns the callee `range` if only this chain can read the result of a `range(…)` call. `source` must be either that
 * call, or a variable that holds the result and is read nowhere else.
 */
function findPrivateRange(source: Path): Reference | undefined {
  const path = unwrap(source);
  const call = findValue(path);
  const range = findRange(call);
  // The generated code evaluates the callee a second time, to check that it is iterfuse's `range`. That is safe for
  // `range` or `lib.range`, but `load().range` would call `load` twice.
  if (!range?.root.isIdentifier()) return undefined;
  if (call === path) return range;
  // The range is stored in a variable, so the check runs where the chain is, and not where `range` was called. The
  // callee must therefore be a plain name that refers to the same binding in both places.
  const isSameCallee = !range.key && path.scope.getBinding(range.root.node.name) === findBinding(range.root);
  const variable = isSameCallee && findVariable(call);
  // `var` is excluded, because it can be read before its initializer has run.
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
  // In `rows.values().map(f).take(n())`, the methods may turn out to be another library's at run time. `n()` must then
  // run after `map`, as it does in the user's code. So defer each argument whose timing could matter.
  const isDeferred = step.args.map((argument) => form === 'methods' && !isInert(argument, end));
  const obstacle = step.args.map((argument, i) => isDeferred[i] && findReactObstacle(argument)).find(Boolean);
  return obstacle || { ...step, sample, isDeferred };
}

export const endsInConsumer = ({ steps }: Chain): boolean => steps.some(({ helper }) => !helper.isLazy);

/**
 * Plans one expression of a chain. The expression need not end in a consumer or a collector, since a later expression
 * may continue it. `named` lists the named steps that come before it.
 */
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

/** Returns all the steps of the loop: the named steps first, and then those of the final expression. */
export const allSteps = ({ named, steps }: Plan): PlannedStep[] => [
  ...named.flatMap((each) => each.steps),
  ...steps,
];

/**
 * Returns a reason not to generate the loop. A chain with no callback would gain little. A chain with too many steps
 * that add an inner loop, as `flatMap` does, would generate code that is too deeply nested or too long.
 */
export function findLoopObstacle(plan: Plan): Reason | undefined {
  const samples = allSteps(plan).map(({ sample }) => sample);
  if (!samples.some(({ guesses }) => guesses.some(({ isCallback }) => isCallback))) return reasons.noCallback;
  return samples.filter(({ rule }) => addsLoop(rule)).length > MAX_LOOPS ? reasons.tooManyLoops : undefined;
}
