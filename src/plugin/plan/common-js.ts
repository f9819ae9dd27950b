// Finds how a file uses the CommonJS globals `require`, `module` and `exports`. Uses inside types are ignored, since
// they do not exist at run time.
import type { types } from '@babel/core';
import type { Path } from '../find/types.js';
import { asMember, children, isTypeLevel } from '../find/syntax.js';

export interface CommonJsUse {
  /** The file mentions `require`, `module` or `exports`. */
  mentions: boolean;
  hasExports: boolean;
  /** The file has `import.meta` or a top-level `await`, so it is an ES module even if it mentions those globals. */
  isModule: boolean;
  /**
   * The file may run where the CommonJS globals do not exist. The signs are a test such as `typeof module`, an AMD call
   * (`define(…)` or `require([…])`), or a call of `importScripts`.
   */
  isOptional: boolean;
}

/**
 * If `path` reads or assigns a global, returns the global's name. A TypeScript `declare const module` creates no
 * variable, so `module` still counts as a global.
 */
function globalNameOf(path: Path): string | undefined {
  const { name } = path.node as types.Identifier;
  const isUse = path.isIdentifier() && (path.key === 'left' || (path as Path).isReferencedIdentifier());
  const binding = isUse && path.scope.getBinding(name);
  return isUse && (!binding || binding.path.find(isTypeLevel)) ? name : undefined;
}

const needsModule = (path: Path): boolean =>
  path.isMetaProperty()
    ? path.node.meta.name === 'import'
    : (path.isAwaitExpression() || path.isForOfStatement({ await: true })) && !path.getFunctionParent();

export function readCommonJs(program: Path<types.Program>): CommonJsUse {
  const use = { mentions: false, hasExports: false, isModule: false, isOptional: false };
  function enter(path: Path): void {
    if (isTypeLevel(path)) return path.skip();
    use.isModule ||= needsModule(path);
    use.hasExports ||= path.isTSExportAssignment();
    const name = globalNameOf(path);
    const parent = path.parentPath!;
    const isCalled = path.key === 'callee';
    if (name === 'define' || name === 'importScripts') use.isOptional ||= isCalled;
    if (name !== 'require' && name !== 'module' && name !== 'exports') return;
    use.mentions = true;
    use.hasExports ||= name === 'exports' || (name === 'module' && asMember(parent)?.key === 'exports');
    use.isOptional ||=
      parent.isUnaryExpression({ operator: 'typeof' }) ||
      (isCalled && !!children(parent, 'arguments')[0]?.isArrayExpression());
  }
  program.traverse({ enter });
  return use;
}
