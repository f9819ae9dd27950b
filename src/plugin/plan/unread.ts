// A chain of helpers becomes a loop only if the plugin can see the code that reads its items. When it cannot, this file
// picks the reason to show the user: for example, that the chain is returned, or is passed to another function.
import { helpers } from '../find/catalog.generated.js';
import { asMember, withWrappers } from '../find/syntax.js';
import type { Path } from '../find/types.js';
import { reasons, type Reason } from './reasons.js';

/** The reason to give, by the type of the chain's parent node. */
const USES: Readonly<Record<string, Reason | undefined>> = {
  ReturnStatement: reasons.returned,
  ArrowFunctionExpression: reasons.returned,
  YieldExpression: reasons.passedOn,
  CallExpression: reasons.passedOn,
  OptionalCallExpression: reasons.passedOn,
  NewExpression: reasons.passedOn,
  SpreadElement: reasons.passedOn,
  JSXExpressionContainer: reasons.passedOn,
  ArrayExpression: reasons.stored,
  AssignmentExpression: reasons.stored,
  AssignmentPattern: reasons.stored,
  ClassAccessorProperty: reasons.stored,
  ClassPrivateProperty: reasons.stored,
  ClassProperty: reasons.stored,
  ExportDefaultDeclaration: reasons.stored,
  ObjectProperty: reasons.stored,
  VariableDeclarator: reasons.stored,
  ConditionalExpression: reasons.conditional,
  LogicalExpression: reasons.conditional,
};

/**
 * Returns the reason that fits how the chain's result is used. `end` is the chain's outermost call, or the identifier
 * that reads the chain from a variable. `isFunctions` is true for a chain in the style `map(rows, fn)`, and false for
 * one that uses methods or `pipe`.
 */
export function explainUnread(end: Path, isFunctions: boolean): Reason {
  const parent = withWrappers(end).parentPath!;
  const { id, left } = parent.node as { id?: Path['node']; left?: Path['node'] };
  if (parent.isForOfStatement()) return reasons.readByForAwait;
  if ((id ?? left)?.type === 'ArrayPattern') return reasons.unknownReader;
  const method = asMember(parent)?.key;
  if (isFunctions && helpers.some(({ name }) => name === method)) return reasons.mixesMethods;
  return USES[parent.type] ?? reasons.unknownReader;
}
