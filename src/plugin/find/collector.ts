// Recognises a "collector": syntax or a built-in that reads the items of a chain of iterator helpers. Examples are
// `[...chain]`, `new Set(chain)` and `for (const x of chain)`.
import { isGlobal } from './bindings.js';
import { asMethodCall, calleeOf, children, unwrap, withWrappers } from './syntax.js';
import type { Collector, Path } from './types.js';

/** Returns the collector's name if `call` is `new Set`, `new Map`, `Array.from` or `Object.fromEntries`. */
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

/**
 * Returns the collector that reads a chain, if there is one. `end` is the expression that gives the chain's iterator.
 * The plugin compiles the chain to a function, and puts a call of that function in place of `replaced`. For
 * `new Set(chain)`, `replaced` is the whole `new` expression. For `for (const x of chain)`, it is only `chain`.
 */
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
