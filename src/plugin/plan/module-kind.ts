// Decides whether a file can load the runtime, and whether by `import` or by `require`.
import type { types } from '@babel/core';
import type { Api, Path } from '../find/types.js';
import { readCommonJs } from './common-js.js';
import { isTypeLevel } from '../find/syntax.js';
import { mayBeDevServer, type Caller } from './host.js';

export type Loader = 'import' | 'require';

/** Imports and exports of types are gone when the file runs. */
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

/** TypeScript also drops an import whose names only types use. */
function mayBeDropped(statement: Path<types.Statement>): boolean {
  const specifiers = statement.isImportDeclaration() ? statement.node.specifiers : [];
  const isUsedInTypes = ({ local }: (typeof specifiers)[number]): boolean =>
    !statement.scope.getBinding(local.name)?.referencePaths.some((use) => !use.find(isTypeLevel));
  return specifiers.length > 0 && specifiers.every(isUsedInTypes);
}

/** Whether `statement` is an import, or a `require` that always runs. */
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
 * Returns undefined for a file that may be a classic script, in which neither way would work.
 * `callsUs` says that the file calls one of our functions, and so must have loaded iterfuse somehow.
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
  // A TypeScript file with `module.exports` is CommonJS if its imports are only of types.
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
  // webpack would run such a file as a sloppy script, and a dev server may hand it to a classic worker or a script tag.
  // With no tool, `sourceType` is all there is to go by.
  const isTakenForModule =
    caller.name === undefined || (caller.takesModules && caller.name !== 'babel-loader');
  return sourceType === 'module' && isTakenForModule && !mentions && !mayBeDevServer() ? 'import' : undefined;
}
