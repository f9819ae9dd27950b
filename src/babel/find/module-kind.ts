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

/** Whether it is an import, or a `require` that always runs. */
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

const COMMON_JS_NAMES = ['require', 'module', 'exports'];

/** What a file does with the globals of CommonJS. */
interface CommonJsUse {
  mentions: boolean;
  hasExports: boolean;
  /** It uses `import.meta`, so it is an ES module all the same. */
  hasMeta: boolean;
  /** It asks whether they exist, or is AMD, and so may run without them. */
  isOptional: boolean;
}

function readCommonJs({ types }: Api, program: Path<types.Program>): CommonJsUse {
  const isGlobal = (node: types.Node, ...names: string[]): boolean =>
    types.isIdentifier(node) && names.includes(node.name) && node.name in program.scope.globals;
  const use = { mentions: false, hasExports: false, hasMeta: false, isOptional: false };
  types.traverseFast(program.node, (node) => {
    use.hasMeta ||= types.isMetaProperty(node) && node.meta.name === 'import';
    use.mentions ||= isGlobal(node, ...COMMON_JS_NAMES);
    use.hasExports ||=
      isGlobal(node, 'exports') ||
      types.isTSExportAssignment(node) ||
      (types.isMemberExpression(node) &&
        isGlobal(node.object, 'module') &&
        types.isIdentifier(node.property, { name: 'exports' }));
    if (types.isUnaryExpression(node, { operator: 'typeof' }))
      use.isOptional ||= isGlobal(node.argument, ...COMMON_JS_NAMES);
    if (!types.isCallExpression(node)) return;
    const required = isGlobal(node.callee, 'require') ? node.arguments[0] : undefined;
    use.isOptional ||= isGlobal(node.callee, 'define') || types.isArrayExpression(required);
  });
  return use;
}

/** Nothing for what may be a classic script, in which neither would work. `callsUs` says that it has a chain of our functions. */
export function chooseLoader(
  api: Api,
  program: Path<types.Program>,
  filename: string,
  caller: Caller,
  callsUs: boolean,
): Loader | undefined {
  const { body, sourceType } = program.node;
  const hasExtension = (...endings: string[]): boolean => endings.some((ending) => filename.endsWith(ending));
  const { mentions, hasExports, hasMeta, isOptional } = readCommonJs(api, program);
  const required = program.scope.hasOwnBinding('require') ? undefined : 'require';
  // Jest makes CommonJS of every file. Under its automock, the runtime's own imports are mocks, and it fails to load.
  if (caller.name === 'babel-jest' && !caller.takesModules) return required && 'require, if it loads';
  if (hasExtension('.mjs', '.mts') || hasMeta) return 'import';
  // Beside `module.exports`, imports may be of types alone.
  if (body.some(isModuleSyntax)) return hasExports && !isOptional ? required : 'import';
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
  // webpack would run such a file as a sloppy script. With no tool, `sourceType` is all there is to go by.
  const isTakenForModule =
    caller.name === undefined || (caller.takesModules && caller.name !== 'babel-loader');
  return sourceType === 'module' && isTakenForModule && !mentions ? 'import' : undefined;
}
