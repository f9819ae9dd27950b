// Small utilities for inspecting Babel paths.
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

/**
 * Whether `path` is a call. `f?.()` counts too: the plugin never optimizes a chain of helpers with an optional call,
 * but must find the chain to tell the user why.
 */
export const isCall = (path: Path): path is Call =>
  path.isCallExpression() || path.isOptionalCallExpression();

export const calleeOf = (call: Path): Path => unwrap(child(call, 'callee'));

/** The name of a property key, if the key is an identifier or a string literal. */
export function nameOfKey(key: Path, isComputed: boolean): string | undefined {
  if (key.isStringLiteral()) return key.node.value;
  return key.isIdentifier() && !isComputed ? key.node.name : undefined;
}

export type Member = { readonly object: Path; readonly key: string };

/** If `path` is `object.key` or `object['key']`, returns the object and the key. */
export function asMember(path: Path): Member | undefined {
  if (!path.isMemberExpression() && !path.isOptionalMemberExpression()) return undefined;
  const key = nameOfKey(child(path, 'property'), path.node.computed);
  return key === undefined ? undefined : { object: child(path, 'object'), key };
}

/** If `path` is `object.key(...)`, returns the object and the key. */
export const asMethodCall = (path: Path): Member | undefined =>
  isCall(path) ? asMember(calleeOf(path)) : undefined;

/** The name of the function or method that `path` calls, or an empty string. */
export function calledName(path: Path): string {
  const callee = path.isCallExpression() && calleeOf(path);
  return (callee && (callee.isIdentifier() ? callee.node.name : asMember(callee)?.key)) || '';
}

/**
 * Whether `argument` is or contains an expression for which `isWanted` is true. Nested functions are not searched,
 * since their bodies do not run when the argument is evaluated.
 */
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

/** Returns the node that a stack trace points at for `path`: `map` in both `map(…)` and `rows.map(…)`. */
export function stackTracePathOf(path: Path): Path {
  if (!isCall(path)) return path;
  const callee = calleeOf(path);
  return asMember(callee) ? child(callee, 'property') : callee;
}

type Position = { readonly line: number; readonly column: number };

/**
 * Whether `first` is at or before `second`. This compares lines and columns, because nodes that React Compiler has
 * rebuilt have no `start` and `end` offsets.
 */
export const isInOrder = (first: Position | undefined, second: Position | undefined): boolean =>
  !!first && !!second && (first.line - second.line || first.column - second.column) <= 0;
