// Recognises the syntax and the built-ins that read all of a chain, in place of a consumer.
import { isGlobal } from './bindings.js';
import { asMethodCall, calleeOf, children, unwrap, withWrappers } from './syntax.js';
import type { Collector, Path } from './types.js';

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

/** What collects the items of the expression `end`, and the expression that the call of a loop would replace. */
export function findCollector(end: Path): { collector: Collector; replaced: Path } | undefined {
  const path = withWrappers(end);
  const parent = path.parentPath!;
  if (parent.isSpreadElement() && parent.parentPath.isArrayExpression()) {
    const isAlone = parent.parentPath.node.elements.length === 1;
    return isAlone
      ? { collector: 'array', replaced: parent.parentPath }
      : { collector: 'elements', replaced: end };
  }
  if (path.key === 'right' && parent.isForOfStatement() && !parent.node.await)
    return { collector: 'for-of', replaced: end };
  const collector =
    path.listKey === 'arguments' && children(parent, 'arguments').length === 1 && findBuiltIn(parent);
  return collector ? { collector, replaced: parent } : undefined;
}
