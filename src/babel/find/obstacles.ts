// Why a chain must stay as it is written, going by its place and its syntax.
import type { types } from '@babel/core';
import type { Api, Chain, Path } from '../types.js';
import { calledName, evaluates } from './syntax.js';

/** They mark the callbacks of methods such as `map` and `forEach` themselves, by those names. */
const WORKLET_PACKAGES = ['react-native-reanimated', 'react-native-worklets'];

export function importsWorklets({ types }: Api, file: types.File): boolean {
  let isFound = false;
  types.traverseFast(file, (node) => {
    const isRequire = types.isCallExpression(node) && types.isIdentifier(node.callee, { name: 'require' });
    const source = isRequire ? node.arguments[0] : types.isImportDeclaration(node) ? node.source : undefined;
    isFound ||= types.isStringLiteral(source) && WORKLET_PACKAGES.includes(source.value.split('/')[0]);
  });
  return isFound;
}

function findInPlace(path: Path): string | undefined {
  for (let each: Path | null = path; each; each = each.parentPath) {
    const { directives } = each.node as types.BlockStatement;
    if (directives?.some(({ value }) => value.value === 'worklet')) return 'it is in a worklet';
    if (each.isWithStatement()) return 'it is in a with statement';
  }
  return undefined;
}

/** Other code may run meanwhile, or it may declare a variable. */
const suspends = (path: Path): boolean =>
  path.isAwaitExpression() || path.isYieldExpression() || calledName(path) === 'eval';

/** The stages whose arguments are evaluated after something has been done to the source. */
function laterStages({ form, stages }: Chain): Chain['stages'] {
  if (form === 'functions') return stages.slice(1);
  return form === 'chain' || form === 'methods' ? stages : [];
}

export function findObstacle(chain: Chain, hasWorklets: boolean): string | undefined {
  const { call, form, source, stages } = chain;
  const inPlace = findInPlace(call);
  if (inPlace || chain.obstacle) return inPlace || chain.obstacle;
  if (hasWorklets && (form === 'chain' || form === 'methods')) return 'the file imports a worklet library';
  if ([call, ...stages.map((stage) => stage.call)].some((each) => !each.isCallExpression()))
    return 'it has an optional call';
  if ([source, ...stages.flatMap(({ args }) => args)].some((each) => each && !each.isExpression()))
    return 'it has a spread argument';
  const later = laterStages(chain).flatMap(({ args }) => args);
  if (later.some((argument) => evaluates(argument, suspends))) return 'an argument has await, yield or eval';
  return call.scope.getProgramParent().hasOwnBinding('undefined') ? 'the file declares undefined' : undefined;
}
