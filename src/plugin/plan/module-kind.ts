// Decides how a file should load `iterfuse/babel/runtime`, which generated loops need: with `import`, with `require`,
// or not at all. That choice is called the "loader" here, and has nothing to do with webpack's loaders.
import type { types } from '@babel/core';
import type { Api, Path } from '../find/types.js';
import { readCommonJs } from './common-js.js';
import { isTypeLevel } from '../find/syntax.js';
import { mayBeDevServer, type Caller } from './host.js';

export type Loader = 'import' | 'require';

/** Whether `statement` is an import or an export. Type-only ones do not count, since compilers remove them. */
function isModuleSyntax(statement: Path<types.Statement>): boolean {
  const { node } = statement;
  const { importKind, exportKind } = node as { importKind?: string; exportKind?: string };
  const isOfTypes =
    importKind === 'type' ||
    importKind === 'typeof' ||
    exportKind === 'type' ||
    (statement.isExportDefaultDeclaration() && isTypeLevel(statement.get('declaration')));
  return (node.type.startsWith('Import') || node.type.startsWith('Export')) && !isOfTypes;
}

/** Whether TypeScript may remove `statement`, because it is an import whose names are used only in types. */
function mayBeDropped(statement: Path<types.Statement>): boolean {
  const specifiers = statement.isImportDeclaration() ? statement.node.specifiers : [];
  const isUsedInTypes = ({ local }: (typeof specifiers)[number]): boolean =>
    !statement.scope.getBinding(local.name)?.referencePaths.some((use) => !use.find(isTypeLevel));
  return specifiers.length > 0 && specifiers.every(isUsedInTypes);
}

/** Whether `statement` is an import, or an unconditional `require` such as `const lib = require('lib')`. */
export function loadsModule({ types }: Api, statement: types.Statement): boolean {
  if (types.isImportDeclaration(statement) || types.isTSImportEqualsDeclaration(statement)) return true;
  const isRequire = (node: types.Node | null | undefined): boolean =>
    types.isCallExpression(node)
      ? types.isIdentifier(node.callee, { name: 'require' }) || isRequire(node.callee)
      : types.isMemberExpression(node) && isRequire(node.object);
  if (types.isExpressionStatement(statement)) return isRequire(statement.expression);
  return (
    types.isVariableDeclaration(statement) && statement.declarations.every(({ init }) => isRequire(init))
  );
}

/**
 * Returns 'import' or 'require', or undefined if neither is sure to work, as in a classic (non-module) script.
 * `callsUs` is true if the file calls one of iterfuse's functions, and so must already load iterfuse somehow.
 */
export function chooseLoader(
  api: Api,
  program: Path<types.Program>,
  filename: string,
  caller: Caller,
  callsUs: boolean,
): Loader | undefined {
  const { body, sourceType } = program.node;
  const hasExtension = (...endings: string[]): boolean => endings.some((ending) => filename.endsWith(ending));
  const { mentions, hasExports, isModule, isOptional } = readCommonJs(program);
  const required = program.scope.hasOwnBinding('require') ? undefined : 'require';
  if (hasExtension('.mjs', '.mts') || isModule) return 'import';
  // A TypeScript file with `module.exports` is CommonJS if all its imports are used only as types, because the compiler
  // removes such imports.
  const moduleSyntax = program.get('body').filter(isModuleSyntax);
  if (moduleSyntax.length > 0)
    return hasExports && !isOptional && moduleSyntax.every(mayBeDropped) ? required : 'import';
  if (hasExtension('.cjs', '.cts')) return required;
  if (isOptional) return undefined;

  const alwaysRequires = body.some(
    (statement) => statement.type !== 'ImportDeclaration' && loadsModule(api, statement),
  );
  if (
    hasExports ||
    (callsUs && mentions) ||
    alwaysRequires ||
    caller.takesModules === false ||
    caller.name === 'metro'
  )
    return required;
  // Nothing in the file shows that it is a module, so add an `import` only if the build tool treats it as one anyway.
  // webpack (`babel-loader`) does not: it runs such a file in non-strict mode, and an `import` would make it strict. A
  // dev server may serve the file to a classic worker or a script tag, where an `import` is a syntax error. If Babel is
  // called directly, without a build tool, `sourceType` is all that we have to go on.
  const isTakenForModule =
    caller.name === undefined || (caller.takesModules && caller.name !== 'babel-loader');
  return sourceType === 'module' && isTakenForModule && !mentions && !mayBeDevServer() ? 'import' : undefined;
}
