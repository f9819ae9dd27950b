// Why a chain must stay as it is written, going by its place and its syntax.
import type { types } from '@babel/core';
import type { Api, Chain, Path } from '../types.js';
import { asMember, asMethodCall, calleeOf, unwrap } from './syntax.js';

/** They mark the callbacks of methods such as `map` and `forEach` themselves, by those names. */
const WORKLET_PACKAGES = ['react-native-reanimated', 'react-native-worklets'];

const isIgnoreComment = ({ value }: types.Comment): boolean => value.trim().startsWith('iterfuse-ignore');

/** What holds for a whole file. */
export interface FileFacts {
  readonly isIgnored: boolean;
  readonly importsWorklets: boolean;
}

export function readFileFacts({ types }: Api, file: types.File): FileFacts {
  const { directives, body } = file.program;
  // Those before the first statement or directive, among which may be a licence.
  const opening = (directives[0] ?? body[0]).leadingComments ?? [];
  let importsWorklets = false;
  types.traverseFast(file, (node) => {
    const isRequire = types.isCallExpression(node) && types.isIdentifier(node.callee, { name: 'require' });
    const source = isRequire ? node.arguments[0] : types.isImportDeclaration(node) ? node.source : undefined;
    importsWorklets ||=
      types.isStringLiteral(source) && WORKLET_PACKAGES.includes(source.value.split('/')[0]);
  });
  return { isIgnored: opening.some(isIgnoreComment), importsWorklets };
}

function findInPlace(path: Path): string | undefined {
  for (let each: Path | null = path; each; each = each.parentPath) {
    const { leadingComments, directives } = each.node as types.BlockStatement;
    if (leadingComments?.some(isIgnoreComment)) return 'it is marked iterfuse-ignore';
    if (directives?.some(({ value }) => value.value === 'worklet')) return 'it is in a worklet';
    // Jest hoists the factory above the file's imports, and refuses the file's names in it.
    if (each.key === 1 && asMethodCall(each.parentPath!)?.key === 'mock') return "it is in a mock's factory";
    if (each.isWithStatement()) return 'it is in a with statement';
  }
  return undefined;
}

/** Whether evaluating `argument` evaluates such an expression. */
function evaluates(argument: Path, isWanted: (path: Path) => boolean): boolean {
  if (unwrap(argument).isFunction()) return false;
  let isFound = isWanted(argument);
  argument.traverse({
    enter(path) {
      isFound ||= isWanted(path);
      if (path.isFunction() && !(path.node as types.ObjectMethod).computed) path.skip();
    },
  });
  return isFound;
}

function calledName(path: Path): string {
  const callee = path.isCallExpression() && calleeOf(path);
  return (callee && (callee.isIdentifier() ? callee.node.name : asMember(callee)?.key)) || '';
}

/** Other code may run meanwhile, or it may declare a variable. */
const suspends = (path: Path): boolean =>
  path.isAwaitExpression() || path.isYieldExpression() || calledName(path) === 'eval';

/** React Compiler gives up on a component whose hook is moved into a function, as a deferred argument is. */
function isHook(path: Path): boolean {
  const name = calledName(path);
  return name.startsWith('use') && name.charAt(3) === name.charAt(3).toUpperCase();
}

/** The stages whose arguments are evaluated after something has been done to the source. */
function laterStages({ form, stages }: Chain): Chain['stages'] {
  if (form === 'functions') return stages.slice(1);
  return form === 'chain' || form === 'methods' ? stages : [];
}

export function findObstacle(chain: Chain, { isIgnored, importsWorklets }: FileFacts): string | undefined {
  const { call, form, source, stages } = chain;
  if (isIgnored) return 'the file is marked iterfuse-ignore';
  const inPlace = findInPlace(call);
  if (inPlace || chain.obstacle) return inPlace || chain.obstacle;
  if (importsWorklets && (form === 'chain' || form === 'methods'))
    return 'the file imports a worklet library';
  if ([call, ...stages.map((stage) => stage.call)].some((each) => !each.isCallExpression()))
    return 'it has an optional call';
  if ([source, ...stages.flatMap(({ args }) => args)].some((each) => each && !each.isExpression()))
    return 'it has a spread argument';
  const later = laterStages(chain).flatMap(({ args }) => args);
  if (later.some((argument) => evaluates(argument, suspends))) return 'an argument has await, yield or eval';
  if (form === 'methods' && later.some((argument) => evaluates(argument, isHook)))
    return 'an argument calls a hook';
  return call.scope.getProgramParent().hasOwnBinding('undefined') ? 'the file declares undefined' : undefined;
}
