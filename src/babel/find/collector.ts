import type { Chain, Collector, Path } from '../types.js';
import { asMethodCall, calleeOf, children, isGlobal, unwrap, withWrappers } from './syntax.js';

/** The built-in that `call` calls or constructs, if that collects its one argument. */
function findBuiltIn(call: Path): Collector | undefined {
  if (call.isNewExpression()) {
    const Class = calleeOf(call);
    return isGlobal(Class, 'Set') ? 'new Set' : isGlobal(Class, 'Map') ? 'new Map' : undefined;
  }
  const member = call.isCallExpression() && asMethodCall(call);
  const isStatic = (owner: string, key: string): boolean =>
    !!member && member.key === key && isGlobal(unwrap(member.object), owner);
  return isStatic('Array', 'from')
    ? 'Array.from'
    : isStatic('Object', 'fromEntries')
      ? 'Object.fromEntries'
      : undefined;
}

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
  if (parent.isForOfStatement() && !parent.node.await) return { collector: 'for-of', replaced: call };
  const collector =
    path.listKey === 'arguments' && children(parent, 'arguments').length === 1 && findBuiltIn(parent);
  return collector ? { collector, replaced: parent } : undefined;
}
