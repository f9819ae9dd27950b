// The chain that ends at a call, in any of its forms.
import { helpers } from '../catalog.generated.js';
import type { Call, Chain, Helper, Path, Reference, Stage } from '../types.js';
import { findReference } from './references.js';
import { asMethodCall, children, isCall, isGlobal, unwrap } from './syntax.js';

/** Arrays have no such methods, so a chain with one of them may well be over an iterator. */
export const TELLING_METHODS = ['take', 'drop', 'filterMap', 'toArray'];

export const COLLECTION_METHODS = ['values', 'keys', 'entries'];

export const COMPOSERS = ['pipe', 'pipeline', 'compile'];

const findHelper = (name: string | undefined): Helper | undefined =>
  helpers.find((helper) => helper.name === name);

const isInstalled = ({ isStandard, isExtension }: Helper): boolean => isStandard || isExtension;

const argumentsOf = (call: Call): Path[] => children(call, 'arguments');

/** A stage, and the expression that gives its source. */
type Link = { readonly stage: Stage; readonly input: Path | undefined };

function asFunctionLink(call: Call): Link | undefined {
  const callee = findReference(call, 'iterfuse');
  const helper = findHelper(callee?.name);
  const args = argumentsOf(call);
  return helper && { stage: { helper, call, args: args.slice(1), callee }, input: args[0] };
}

function asMethodLink(call: Call, isWanted: (helper: Helper) => boolean): Link | undefined {
  const member = asMethodCall(call);
  const helper = findHelper(member?.key);
  if (!helper || !isWanted(helper) || findReference(call, 'iterfuse', 'iterfuse/ops', 'iterfuse/async'))
    return undefined;
  return { stage: { helper, call, args: argumentsOf(call), callee: undefined }, input: member!.object };
}

/** Follows the links from `call` inwards, through the lazy ones. */
function followLinks(
  call: Call,
  asLink: (call: Call) => Link | undefined,
): { stages: Stage[]; source: Path | undefined } {
  const stages: Stage[] = [];
  let source: Path | undefined = call;
  while (source) {
    const inner: Path = unwrap(source);
    const link: Link | undefined = isCall(inner) ? asLink(inner) : undefined;
    if (!link || (stages.length > 0 && !link.stage.helper.isLazy)) break;
    stages.unshift(link.stage);
    source = link.input;
  }
  return { stages, source };
}

function findFunctions(call: Call): Chain | undefined {
  const { stages, source } = followLinks(call, asFunctionLink);
  if (stages.length === 0) return undefined;
  return {
    form: 'functions',
    call,
    head: undefined,
    source,
    stages,
    obstacle: source ? undefined : 'it has no source',
  };
}

function findChainMethods(call: Call): Chain | undefined {
  const { stages, source } = followLinks(call, (each) => asMethodLink(each, () => true));
  const start = unwrap(source!);
  const head = stages.length > 0 && isCall(start) && findReference(start, 'iterfuse', 'iterfuse/async');
  if (!head || head.name !== 'chain') return undefined;
  const args = argumentsOf(start as Call);
  const obstacle =
    head.entry !== 'iterfuse' ? 'it is async' : args.length === 1 ? undefined : 'chain takes one source';
  return { form: 'chain', call, head, source: args[0], stages, obstacle };
}

/** The callee of `source`, if that is a call of `range`. */
export function findRange(source: Path): Reference | undefined {
  const call = unwrap(source);
  const callee = call.isCallExpression() ? findReference(call, 'iterfuse') : undefined;
  return callee?.name === 'range' ? callee : undefined;
}

/** `Object.values(object)` takes an argument, and gives an array. */
function makesIterator(source: Path): boolean {
  if (findRange(source)) return true;
  const path = unwrap(source);
  const member = asMethodCall(path);
  if (!member) return false;
  if (COLLECTION_METHODS.includes(member.key)) return argumentsOf(path as Call).length === 0;
  return member.key === 'matchAll' || (member.key === 'from' && isGlobal(unwrap(member.object), 'Iterator'));
}

function findInstalledMethods(call: Call): Chain | undefined {
  const { stages, source } = followLinks(call, (each) => asMethodLink(each, isInstalled));
  if (stages.length === 0) return undefined;
  if (!makesIterator(source!) && !stages.some(({ helper }) => TELLING_METHODS.includes(helper.name)))
    return undefined;
  return {
    form: 'methods',
    call,
    head: undefined,
    source,
    stages,
    obstacle: source!.isSuper() ? 'it starts at super' : undefined,
  };
}

function asOperation(argument: Path): Stage | undefined {
  const call = argument.node ? unwrap(argument) : argument;
  const callee: Reference | undefined = isCall(call) ? findReference(call, 'iterfuse/ops') : undefined;
  const helper = findHelper(callee?.name);
  return helper && { helper, call: call as Call, args: argumentsOf(call as Call), callee };
}

function findComposed(call: Call): Chain | undefined {
  const head = findReference(call, 'iterfuse', 'iterfuse/compile');
  if (!head || !COMPOSERS.includes(head.name)) return undefined;
  let args = argumentsOf(call);
  const source = head.name === 'pipe' ? args[0] : undefined;
  const isListed = !source && args.length === 1 && unwrap(args[0]).isArrayExpression();
  if (source) args = args.slice(1);
  else if (isListed) args = children(unwrap(args[0]), 'elements');
  const stages = args.map(asOperation).filter((stage) => stage !== undefined);
  let obstacle: string | undefined;
  if (stages.length === 0 || stages.length < args.length)
    obstacle = 'a stage is not a call from iterfuse/ops';
  else if (stages.slice(0, -1).some(({ helper }) => !helper.isLazy))
    obstacle = 'a consumer is not its last stage';
  return { form: head.name === 'pipe' ? 'pipe' : 'pipeline', call, head, source, stages, isListed, obstacle };
}

export const findChain = (call: Call): Chain | undefined =>
  findFunctions(call) || findComposed(call) || findChainMethods(call) || findInstalledMethods(call);
