import type { Chain, Collector, Path } from '../types.js';
import { asMethodCall, children, isGlobal, unwrap, withWrappers } from './syntax.js';

/** What collects the items of `chain`, and the expression that the call of its loop replaces. */
export function findCollector({ call, form }: Chain): { collector: Collector; replaced: Path } | undefined {
  const path = withWrappers(call);
  const parent = path.parentPath!;
  if (form === 'pipeline') return undefined;
  if (parent.isSpreadElement() && parent.parentPath.isArrayExpression()) {
    const isAlone = parent.parentPath.node.elements.length === 1;
    return isAlone
      ? { collector: 'array', replaced: parent.parentPath }
      : { collector: 'elements', replaced: call };
  }
  const member = parent.isCallExpression() && path.listKey === 'arguments' && asMethodCall(parent);
  const isArrayFrom = member && member.key === 'from' && isGlobal(unwrap(member.object), 'Array');
  return isArrayFrom && children(parent, 'arguments').length === 1
    ? { collector: 'Array.from', replaced: parent }
    : undefined;
}
