// Small questions about the syntax at a Babel path.
import type { types } from '@babel/core';
import type { Call, Path } from './types.js';

const WRAPPERS = [
  'ParenthesizedExpression',
  'TSAsExpression',
  'TSInstantiationExpression',
  'TSNonNullExpression',
  'TSSatisfiesExpression',
  'TSTypeAssertion',
  'TypeCastExpression',
];

export const child = (path: Path, key: string): Path => path.get(key) as Path;

export const children = (path: Path, key: string): Path[] => path.get(key) as Path[];

/** The expression inside any parentheses and type annotations. */
export const unwrap = (path: Path): Path =>
  WRAPPERS.includes(path.type) ? unwrap(child(path, 'expression')) : path;

/** The expression together with the parentheses and type annotations around it. */
export const withWrappers = (path: Path): Path =>
  WRAPPERS.includes(path.parent.type) ? withWrappers(path.parentPath!) : path;

/** Optional calls count, so that a report can name them. */
export const isCall = (path: Path): path is Call =>
  path.isCallExpression() || path.isOptionalCallExpression();

export const calleeOf = (call: Path): Path => unwrap(child(call, 'callee'));

/** The name of a property key, if the key is an identifier or a string literal. */
export function nameOfKey(key: Path, isComputed: boolean): string | undefined {
  if (key.isStringLiteral()) return key.node.value;
  return key.isIdentifier() && !isComputed ? key.node.name : undefined;
}

export type Member = { readonly object: Path; readonly key: string };

/** The parts of `object.key`. */
export function asMember(path: Path): Member | undefined {
  if (!path.isMemberExpression() && !path.isOptionalMemberExpression()) return undefined;
  const key = nameOfKey(child(path, 'property'), path.node.computed);
  return key === undefined ? undefined : { object: child(path, 'object'), key };
}

/** The parts of `object.key(...)`. */
export const asMethodCall = (path: Path): Member | undefined =>
  isCall(path) ? asMember(calleeOf(path)) : undefined;

/** The name of the function or method that `path` calls, or an empty string. */
export function calledName(path: Path): string {
  const callee = path.isCallExpression() && calleeOf(path);
  return (callee && (callee.isIdentifier() ? callee.node.name : asMember(callee)?.key)) || '';
}

/** Whether evaluating `argument` evaluates an expression that passes `isWanted`. The bodies of functions do not count. */
export function evaluates(argument: Path, isWanted: (path: Path) => boolean): boolean {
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

const TYPE_DECLARATIONS = [
  'TSDeclareFunction',
  'TSDeclareMethod',
  'TSIndexSignature',
  'TSInterfaceDeclaration',
  'TSTypeAliasDeclaration',
];

/** Whether `path` is TypeScript or Flow syntax that leaves nothing in the running program. */
export const isTypeLevel = (path: Path): boolean =>
  TYPE_DECLARATIONS.includes(path.type) ||
  !!(path.node as { declare?: boolean }).declare ||
  path.isTSType() ||
  (path.isFlow() && !WRAPPERS.includes(path.type));

/** The place that a stack trace gives for `path`. For a call, that is the name of its function or method. */
export function nameOfCall(path: Path): Path {
  if (!isCall(path)) return path;
  const callee = calleeOf(path);
  return asMember(callee) ? child(callee, 'property') : callee;
}

type Position = { readonly line: number; readonly column: number };

/** Compares lines and columns, because the nodes that React Compiler rebuilds have no offsets. */
export const isInOrder = (first: Position | undefined, second: Position | undefined): boolean =>
  !!first && !!second && (first.line - second.line || first.column - second.column) <= 0;
