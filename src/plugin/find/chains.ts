// Finds the chains in a file. A chain is a series of helper calls ("steps") that feed one another, such as
// `toArray(map(rows, fn))`. Its "source" is what the first step reads, here `rows`. A "lazy" helper, such as `map`,
// returns an iterator. `Form` in types.ts lists the styles in which a chain can be written.
import { isGlobal } from './bindings.js';
import { helpers } from './catalog.generated.js';
import { findReference } from './references.js';
import { asMethodCall, children, isCall, unwrap } from './syntax.js';
import type { Call, Chain, Helper, Path, Reference, Step } from './types.js';
import { guessValues } from './variables.js';

/** Iterator methods that arrays lack. A call of one suggests that the object is an iterator, and not an array. */
export const ITERATOR_ONLY_METHODS = ['take', 'drop', 'filterMap', 'toArray'];

export const COLLECTION_METHODS = ['values', 'keys', 'entries'];

export const COMPOSERS = ['pipe', 'pipeline', 'compile'];

/** The lazy helpers that only `iterfuse/async` has. */
export const ASYNC_HELPERS = [
  'abortable',
  'batch',
  'flatMapConcurrent',
  'lines',
  'mapConcurrent',
  'merge',
  'timeout',
];

const findHelper = (name: string | undefined): Helper | undefined =>
  helpers.find((helper) => helper.name === name);

/** Whether iterators have a method with the helper's name, either in the standard or through iterfuse's polyfill. */
const isInstalled = ({ isStandard, isExtension }: Helper): boolean => isStandard || isExtension;

const argumentsOf = (call: Path): Path[] => children(call, 'arguments');

/** A step, and the expression that it reads its items from. In `map(rows, fn)`, `input` is `rows`. */
type Link = { readonly step: Step; readonly input: Path | undefined };

function asFunctionLink(call: Call): Link | undefined {
  const callee = findReference(call, 'iterfuse');
  const helper = findHelper(callee?.name);
  const args = argumentsOf(call);
  return helper && { step: { helper, call, args: args.slice(1), callee }, input: args[0] };
}

function asMethodLink(call: Call, isWanted: (helper: Helper) => boolean): Link | undefined {
  const member = asMethodCall(call);
  const helper = findHelper(member?.key);
  if (!helper || !isWanted(helper) || findReference(call, 'iterfuse', 'iterfuse/ops', 'iterfuse/async'))
    return undefined;
  return { step: { helper, call, args: argumentsOf(call), callee: undefined }, input: member!.object };
}

/**
 * Collects the steps of a chain, working back from `call`, which is the last step. Only the last step may be a consumer
 * (a helper that is not lazy). So in `map(toArray(rows), fn)`, the source is all of `toArray(rows)`.
 */
function followLinks(
  call: Call,
  asLink: (call: Call) => Link | undefined,
): { steps: Step[]; source: Path | undefined } {
  const steps: Step[] = [];
  let source: Path | undefined = call;
  while (source) {
    const inner: Path = unwrap(source);
    const link: Link | undefined = isCall(inner) ? asLink(inner) : undefined;
    if (!link || (steps.length > 0 && !link.step.helper.isLazy)) break;
    steps.unshift(link.step);
    source = link.input;
  }
  return { steps, source };
}

function findFunctions(end: Call): Chain | undefined {
  const { steps, source } = followLinks(end, asFunctionLink);
  return steps.length > 0 ? { form: 'functions', end, head: undefined, source, steps } : undefined;
}

/**
 * The plugin turns only sync chains into loops. It finds async chains just so that the `report` option can list them.
 * Each call of a function from `iterfuse/async` is recorded as a separate chain with no steps. When such calls feed one
 * another, plan/join.ts reports them as one chain.
 */
function findAsyncFunction(end: Call): Chain | undefined {
  const head = findReference(end, 'iterfuse/async');
  return head && { form: 'async', end, head, source: argumentsOf(end)[0], steps: [] };
}

/** Whether `chain(source)[name](…)` returns another chain object, on which more methods can be called. */
const continuesChain = (name: string): boolean =>
  name === 'pipe' || ASYNC_HELPERS.includes(name) || !!findHelper(name)?.isLazy;

/** Follows `receiver` back through method calls and variables to a `chain(…)` call. Returns that call's callee. */
function findChainHead(receiver: Path, seen = new Set<Path['node']>()): Reference | undefined {
  const values = guessValues(unwrap(receiver));
  const call = values.length === 1 ? values[0] : unwrap(receiver);
  // Variables may refer to each other in a circle.
  if (!isCall(call) || seen.has(call.node)) return undefined;
  const callee = findReference(call, 'iterfuse', 'iterfuse/async');
  if (callee) return callee.name === 'chain' ? callee : undefined;
  const member = asMethodCall(call);
  return member && continuesChain(member.key) ? findChainHead(member.object, seen.add(call.node)) : undefined;
}

function findChainMethods(end: Call): Chain | undefined {
  const member = asMethodCall(end);
  const head =
    member && (findHelper(member.key) || continuesChain(member.key)) && findChainHead(member.object);
  if (!head) return undefined;
  if (head.entry !== 'iterfuse') return { form: 'async', end, head, source: member.object, steps: [] };
  const { steps, source } = followLinks(end, (call) => asMethodLink(call, () => true));
  const start = unwrap(source!);
  if (!isCall(start)) return { form: 'chain', end, head, source, steps, isContinued: true };
  // `start` is now a call: either `chain(…)` itself, or a method that we cannot treat as a step, such as `.pipe(fn)`.
  if (!findReference(start, 'iterfuse'))
    return {
      form: 'chain',
      end,
      head,
      source: steps.length > 0 ? source : member.object,
      steps,
      hasOwnStage: true,
    };
  const args = argumentsOf(start);
  return { form: 'chain', end, head, source: args.length === 1 ? args[0] : undefined, steps };
}

/** If `source` is a call of our `range`, returns its callee. */
export function findRange(source: Path): Reference | undefined {
  const call = unwrap(source);
  const callee = call.isCallExpression() ? findReference(call, 'iterfuse') : undefined;
  return callee?.name === 'range' ? callee : undefined;
}

function makesIterator(source: Path): boolean {
  if (findRange(source)) return true;
  const path = unwrap(source);
  const member = asMethodCall(path);
  if (!member) return false;
  // Require no arguments, to rule out `Object.values(object)`, which returns an array.
  if (COLLECTION_METHODS.includes(member.key)) return argumentsOf(path).length === 0;
  return member.key === 'matchAll' || (member.key === 'from' && isGlobal(unwrap(member.object), 'Iterator'));
}

function findInstalledMethods(end: Call): Chain | undefined {
  const { steps, source } = followLinks(end, (call) => asMethodLink(call, isInstalled));
  const isOverIterator =
    steps.length > 0 &&
    (makesIterator(source!) || steps.some(({ helper }) => ITERATOR_ONLY_METHODS.includes(helper.name)));
  return isOverIterator ? { form: 'methods', end, head: undefined, source, steps } : undefined;
}

function asOperation(argument: Path): Step | undefined {
  // A hole in an array, as in `pipeline([a, , b])`, has no node.
  const call = argument.node ? unwrap(argument) : argument;
  const callee: Reference | undefined = isCall(call) ? findReference(call, 'iterfuse/ops') : undefined;
  const helper = findHelper(callee?.name);
  return helper && { helper, call: call as Call, args: argumentsOf(call), callee };
}

function findComposed(end: Call): Chain | undefined {
  const head = findReference(end, 'iterfuse', 'iterfuse/compile');
  if (!head || !COMPOSERS.includes(head.name)) return undefined;
  let args = argumentsOf(end);
  const source = head.name === 'pipe' ? args[0] : undefined;
  const isListed = !source && args.length === 1 && unwrap(args[0]).isArrayExpression();
  if (source) args = args.slice(1);
  else if (isListed) args = children(unwrap(args[0]), 'elements');
  const steps = args.map(asOperation).filter((step) => step !== undefined);
  const hasOwnStage = steps.length === 0 || steps.length < args.length;
  return {
    form: head.name === 'pipe' ? 'pipe' : 'pipeline',
    end,
    head,
    source,
    steps,
    isListed,
    hasOwnStage,
  };
}

const findChain = (call: Call): Chain | undefined =>
  findFunctions(call) ||
  findAsyncFunction(call) ||
  findComposed(call) ||
  findChainMethods(call) ||
  findInstalledMethods(call);

/**
 * Returns the file's chains. An outer chain comes before the chains that are nested in it. The search skips every node
 * that is not in `candidates`, which holds the calls that might be steps, and their ancestors.
 */
export function findChains(program: Path, candidates: ReadonlySet<Path['node']>): Chain[] {
  const chains: Chain[] = [];
  const foundSteps = new Set<Path['node']>();
  function enter(path: Path): void {
    if (!candidates.has(path.node)) return path.skip();
    const chain = isCall(path) && !foundSteps.has(path.node) && findChain(path);
    if (!chain) return;
    chains.push(chain);
    for (const { call } of chain.steps) foundSteps.add(call.node);
  }
  if (candidates.size > 0) program.traverse({ enter });
  return chains;
}
