// Whether a file can load another, and how.
import type { types } from '@babel/core';
import type { Api, Path } from '../types.js';

export type Loader = 'import' | 'require' | 'require, if it loads';

/** The tool that runs Babel. */
export type Caller = { readonly name: string | undefined; readonly takesModules: boolean | undefined };

/** Imports and exports of types are gone when the file runs. */
function isModuleSyntax(statement: types.Statement): boolean {
  const { importKind, exportKind } = statement as { importKind?: string; exportKind?: string };
  const isOfTypes = importKind === 'type' || importKind === 'typeof' || exportKind === 'type';
  return (statement.type.startsWith('Import') || statement.type.startsWith('Export')) && !isOfTypes;
}

const COMMON_JS_NAMES = ['require', 'module', 'exports'];

/** What the file does with the globals of CommonJS. If it asks whether they exist, or is AMD, it may run without them. */
function readCommonJs(
  { types }: Api,
  program: Path<types.Program>,
): { assignsExports: boolean; isUsed: boolean; isOptional: boolean } {
  const isGlobal = (node: types.Node, names: string[]): boolean =>
    types.isIdentifier(node) && names.includes(node.name) && node.name in program.scope.globals;
  const facts = { assignsExports: false, isUsed: false, isOptional: false };
  types.traverseFast(program.node, (node) => {
    facts.isUsed ||= isGlobal(node, COMMON_JS_NAMES) || types.isTSImportEqualsDeclaration(node);
    if (types.isAssignmentExpression(node) && types.isMemberExpression(node.left))
      facts.assignsExports ||= isGlobal(node.left.object, ['module', 'exports']);
    else if (types.isTSExportAssignment(node)) facts.assignsExports = facts.isUsed = true;
    else if (types.isUnaryExpression(node, { operator: 'typeof' }))
      facts.isOptional ||= isGlobal(node.argument, COMMON_JS_NAMES);
    else if (types.isCallExpression(node))
      facts.isOptional ||=
        isGlobal(node.callee, ['define']) ||
        (isGlobal(node.callee, ['require']) && types.isArrayExpression(node.arguments[0]));
  });
  return facts;
}

/** Nothing for what may be a classic script, in which neither would work. */
export function chooseLoader(
  api: Api,
  program: Path<types.Program>,
  filename: string,
  caller: Caller,
): Loader | undefined {
  const hasExtension = (...endings: string[]): boolean => endings.some((ending) => filename.endsWith(ending));
  const { assignsExports, isUsed, isOptional } = readCommonJs(api, program);
  const required = program.scope.hasOwnBinding('require') ? undefined : 'require';
  // Jest makes CommonJS of every file. Under its automock, the runtime's own imports are mocks, and it fails to load.
  if (caller.name === 'babel-jest' && !caller.takesModules) return required && 'require, if it loads';
  if (hasExtension('.mjs', '.mts')) return 'import';
  // Beside `module.exports`, imports may be of types alone.
  if (program.node.body.some(isModuleSyntax)) return assignsExports && !isOptional ? required : 'import';
  if (hasExtension('.cjs', '.cts')) return required;
  if (isOptional) return undefined;
  if (isUsed || caller.takesModules === false) return required;
  // A bundler takes every file for a module. With no tool at all, Babel's `sourceType` is all that is known.
  const isBundled = caller.takesModules || caller.name === 'metro';
  return program.node.sourceType === 'module' && (isBundled || caller.name === undefined)
    ? 'import'
    : undefined;
}
