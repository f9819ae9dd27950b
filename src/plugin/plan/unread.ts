// Says what becomes of a lazy chain that no consumer or collector reads.
import { helpers } from '../find/catalog.generated.js';
import { asMember, withWrappers } from '../find/syntax.js';
import type { Path } from '../find/types.js';
import { reasons, type Reason } from './reasons.js';

/** Maps the type of the node around a value to what that node does with the value. */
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

/** `end` is the chain's outermost call, or the mention of the variable that holds the chain. */
export function explainUnread(end: Path, isFunctions: boolean): Reason {
  const parent = withWrappers(end).parentPath!;
  const { id, left } = parent.node as { id?: Path['node']; left?: Path['node'] };
  if (parent.isForOfStatement()) return reasons.readByForAwait;
  if ((id ?? left)?.type === 'ArrayPattern') return reasons.unknownReader;
  const method = asMember(parent)?.key;
  if (isFunctions && helpers.some(({ name }) => name === method)) return reasons.mixesMethods;
  return USES[parent.type] ?? reasons.unknownReader;
}
