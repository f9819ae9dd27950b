// How a file gets the runtime, if it can.
import type { types } from '@babel/core';
import { format } from './runtime/format.js';
import type { Api, Path } from './types.js';
import type { FileNames } from './write/site.js';

const RUNTIME = 'iterfuse/babel/runtime';

export type Loader = 'import' | 'require';

export type Caller = { readonly name: string | undefined; readonly takesModules: boolean | undefined };

/** Nothing for what may be a classic script, in which neither would work. */
export function chooseLoader(
  program: Path<types.Program>,
  filename: string,
  caller: Caller,
): Loader | undefined {
  const hasExtension = (...endings: string[]): boolean => endings.some((ending) => filename.endsWith(ending));
  const isModuleSyntax = ({ type }: types.Statement): boolean =>
    type.startsWith('Import') || type.startsWith('Export');
  const { globals } = program.scope;
  if (program.node.body.some(isModuleSyntax) || hasExtension('.mjs', '.mts')) return 'import';
  const usesCommonJs = ['require', 'module', 'exports'].some((name) => name in globals);
  if (usesCommonJs || hasExtension('.cjs', '.cts') || caller.takesModules === false)
    return program.scope.hasOwnBinding('require') ? undefined : 'require';
  return program.node.sourceType === 'module' && caller.name !== '@babel/cli' ? 'import' : undefined;
}

declare const process: { getBuiltinModule?(name: string): any };

/** False for a file of a workspace's package that does not depend on iterfuse, whose build the import would fail. */
export function canReachRuntime(filename: string): boolean {
  if (!process.getBuiltinModule?.('fs').existsSync(filename)) return true;
  try {
    return !!process.getBuiltinModule('module').createRequire(filename).resolve(RUNTIME);
  } catch {
    return false;
  }
}

function loadsModule({ types }: Api, statement: types.Statement): boolean {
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

/** After the file's leading imports, one of which may be a polyfill that must come first. Until then, chains run as written. */
export function loadRuntime(
  api: Api,
  program: Path<types.Program>,
  loader: Loader,
  { runtime, isReady }: FileNames,
): void {
  const load =
    loader === 'import'
      ? `import * as ${runtime} from '${RUNTIME}';`
      : `var ${runtime} = require('${RUNTIME}');`;
  const statements = api.template.statements.ast(`${load} var ${isReady} = ${runtime}.format === ${format};`);
  const body = program.get('body');
  // The loops come last, so there is always such a statement.
  const firstOther = body.findIndex(({ node }) => !loadsModule(api, node));
  if (firstOther > 0) body[firstOther - 1].insertAfter(statements);
  else program.unshiftContainer('body', statements);
}
