// A chain of helper calls may span several expressions, which are nested or linked by variables:
// `const paid = filter(orders, isPaid); return toArray(paid)`. A `Chain` object describes only one expression. This
// file follows each chain from its first expression to its last, and decides whether to "fuse" it into a loop. A call
// that is stored in a variable, like `filter` above, is a "named step".
import { findCollector } from '../find/collector.js';
import { children, unwrap } from '../find/syntax.js';
import type { Chain, Path } from '../find/types.js';
import { findOnlyMention, findVariable, guessValues } from '../find/variables.js';
import { endsInConsumer, findLoopObstacle, planChain, type Plan } from './chain.js';
import type { Surroundings } from './obstacles.js';
import { messageOf, reasons, type Reason } from './reasons.js';
import { explainUnread } from './unread.js';

/**
 * The outcome for one chain: a `plan` for its loop, or the `reason` why it gets no loop. Both are set if only part of
 * the chain is fused. In `toArray(map(rows.values().filter(f), g))`, the function calls get a `plan`, and `reason` says
 * why the method calls inside them are left out.
 */
export interface Decision {
  /** The first of the chain's expressions. */
  readonly start: Path;
  readonly plan: Plan | undefined;
  readonly reason: Reason | undefined;
}

/**
 * Looks up a file's `Chain` objects. For `map(rows, fn)`, the key in `byEnd` is the whole call, and the key in
 * `bySource` is `rows`.
 */
interface Index {
  readonly byEnd: ReadonlyMap<Path['node'], Chain>;
  readonly bySource: ReadonlyMap<Path['node'], Chain>;
}

const hasMethods = ({ form }: Chain): boolean => form === 'methods' || form === 'chain';

const explainMix = (first: Chain, second: Chain): Reason =>
  hasMethods(first) === hasMethods(second) ? reasons.mixesStyles : reasons.mixesMethods;

/**
 * Returns the inner chain, if the source of this chain is itself a chain that produces an iterator. For
 * `toArray(rows.values().map(fn))`, that is `rows.values().map(fn)`. The two are separate `Chain` objects because they
 * are written in different styles: one with functions, and one with methods.
 */
function findNested({ source }: Chain, { byEnd }: Index): Chain | undefined {
  const inner = source && byEnd.get(unwrap(source).node);
  return inner && !endsInConsumer(inner) && inner.form !== 'pipeline' ? inner : undefined;
}

/**
 * Returns the expression that continues `chain` by reading it from a variable. If there is none, or if the two cannot
 * be fused, returns the reason.
 */
function findNext(chain: Chain, { bySource }: Index): Chain | Reason {
  if (chain.form === 'pipeline') return reasons.openPipeline;
  const variable = findVariable(chain.end);
  if (!variable) return explainUnread(chain.end, chain.form === 'functions');
  if (chain.form !== 'functions') return reasons.storedMethods;
  const mention = findOnlyMention(variable);
  if (typeof mention === 'string') return reasons[mention];
  const next = bySource.get(mention.node);
  if (next?.form === 'async') return reasons.async;
  if (next) return next.form === 'functions' ? next : explainMix(chain, next);
  return findCollector(mention)
    ? { form: 'functions', end: mention, head: undefined, source: mention, steps: [] }
    : explainUnread(mention, true);
}

/**
 * Splits a stored chain such as `const a = take(map(rows, fn), 5)` into one plan for each call, because the plugin
 * rewrites each of those calls separately.
 */
const toNamedSteps = (plan: Plan): Plan[] =>
  plan.steps.map((step, i) => ({
    ...plan,
    end: step.call,
    replaced: step.call,
    source: children(step.call, 'arguments')[0],
    steps: [step],
    named: [],
    range: i === 0 ? plan.range : undefined,
  }));

export function decideChains(
  chains: readonly Chain[],
  surroundings: Surroundings,
  fileObstacle: Reason | undefined,
): Decision[] {
  const index: Index = {
    byEnd: new Map(chains.map((chain) => [chain.end.node, chain])),
    bySource: new Map(chains.flatMap((chain) => (chain.source ? [[unwrap(chain.source).node, chain]] : []))),
  };
  /** The expressions that an earlier decision already covers. */
  const decided = new Set<Chain>();

  /** Plans the expression `chain` and every expression that continues it. `named` holds the named steps before it. */
  function follow(chain: Chain, named: readonly Plan[]): Plan | Reason {
    decided.add(chain);
    if (chain.form === 'async') return reasons.async;
    const plan = fileObstacle ?? planChain(chain, named, surroundings);
    if (typeof plan === 'string') return plan;
    if (plan.collected || endsInConsumer(plan)) return findLoopObstacle(plan) ?? plan;
    const next = findNext(chain, index);
    return typeof next === 'string' ? next : follow(next, [...named, ...toNamedSteps(plan)]);
  }

  function decide(chain: Chain): Decision {
    const nested = findNested(chain, index);
    for (let inner = nested; inner; inner = findNested(inner, index)) decided.add(inner);
    const mix = nested && explainMix(nested, chain);
    const outcome = follow(chain, []);
    if (typeof outcome !== 'string') return { start: chain.end, plan: outcome, reason: mix };
    // The reason "it has no callback" would mislead if the nested chain has one. Report the mix of styles instead.
    return { start: chain.end, plan: undefined, reason: (outcome === reasons.noCallback && mix) || outcome };
  }

  /**
   * Whether `chain` reads a variable that holds an earlier chain, and that earlier chain already has a decision. The
   * `report` option then prints one entry for both, so `chain` needs no reason of its own.
   */
  function continuesDecided(chain: Chain): boolean {
    const nested = findNested(chain, index);
    if (nested) return continuesDecided(nested);
    const values = chain.source ? guessValues(unwrap(chain.source)) : [];
    return values.some(({ node }) => {
      const stored = index.byEnd.get(node);
      return stored && stored !== chain && !endsInConsumer(stored) && decided.has(stored);
    });
  }

  return chains.flatMap((chain) => {
    if (decided.has(chain)) return [];
    try {
      const decision = decide(chain);
      return decision.plan || !continuesDecided(chain) ? [decision] : [];
    } catch (error) {
      return [{ start: chain.end, plan: undefined, reason: reasons.ownError(messageOf(error)) }];
    }
  });
}
