// Why a chain must stay as it is written, going by its place and its syntax.
import type { types } from '@babel/core';
import type { Api, Chain, Path } from '../types.js';
import { calleeOf, unwrap } from './syntax.js';

/** They mark the callbacks of methods such as `map` and `forEach` themselves, by those names. */
const WORKLET_PACKAGES = ['react-native-reanimated', 'react-native-worklets'];

const isIgnoreComment = ({ value }: types.Comment): boolean =>
  value.trim().split(' ')[0] === 'iterfuse-ignore';

/** What holds for a whole file. */
export interface FileFacts {
  readonly isIgnored: boolean;
  readonly importsWorklets: boolean;
}

export function readFileFacts({ types }: Api, file: types.File): FileFacts {
  const { directives, body } = file.program;
  const codeStart = (directives[0] ?? body[0]).start ?? 0;
  const opening = (file.comments ?? []).filter(({ start }) => start! < codeStart);
  let importsWorklets = false;
  types.traverseFast(file, (node) => {
    const isRequire = types.isCallExpression(node) && types.isIdentifier(node.callee, { name: 'require' });
    const source = isRequire ? node.arguments[0] : types.isImportDeclaration(node) ? node.source : undefined;
    importsWorklets ||=
      types.isStringLiteral(source) && WORKLET_PACKAGES.includes(source.value.split('/')[0]);
  });
  return { isIgnored: opening.length > 0 && isIgnoreComment(opening[0]), importsWorklets };
}

function findInPlace(path: Path): string | undefined {
  for (let each: Path | null = path; each; each = each.parentPath) {
    const { leadingComments, directives } = each.node as types.BlockStatement;
    if (leadingComments?.some(isIgnoreComment)) return 'it is marked iterfuse-ignore';
    if (directives?.some(({ value }) => value.value === 'worklet')) return 'it is in a worklet';
    if (each.isWithStatement()) return 'it is in a with statement';
  }
  return undefined;
}

/** Whether other code may run while the argument is evaluated, or it may declare a variable. */
function suspends(argument: Path): boolean {
  const isSuspending = (path: Path): boolean =>
    path.isAwaitExpression() ||
    path.isYieldExpression() ||
    (path.isCallExpression() && calleeOf(path).isIdentifier({ name: 'eval' }));
  let isFound = isSuspending(argument);
  if (unwrap(argument).isFunction()) return false;
  argument.traverse({
    enter(path) {
      isFound ||= isSuspending(path);
      if (path.isFunction() && !(path.node as types.ObjectMethod).computed) path.skip();
    },
  });
  return isFound;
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
  if (laterStages(chain).some(({ args }) => args.some(suspends)))
    return 'an argument has await, yield or eval';
  return undefined;
}
