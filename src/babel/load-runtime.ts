// How a file gets the runtime, if it can.
import type { types } from '@babel/core';
import { loadsModule, type Loader } from './find/module-kind.js';
import { format } from './runtime/format.js';
import type { Api, Path } from './types.js';
import type { FileNames } from './write/site.js';

const RUNTIME = 'iterfuse/babel/runtime';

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

function writeLoad(loader: Loader, { runtime, isReady }: FileNames): string {
  const load =
    loader === 'import'
      ? `import * as ${runtime} from '${RUNTIME}';`
      : `var ${runtime} = require('${RUNTIME}');`;
  const statements = `${load} var ${isReady} = ${runtime}.format === ${format};`;
  return loader === 'require, if it loads' ? `try { ${statements} } catch (error) {}` : statements;
}

/** After the file's leading imports, one of which may be a polyfill that must come first. Until then, chains run as written. */
export function loadRuntime(api: Api, program: Path<types.Program>, loader: Loader, names: FileNames): void {
  const statements = api.template.statements.ast(writeLoad(loader, names));
  const body = program.get('body');
  // The loops come last, so there is always such a statement.
  const firstOther = body.findIndex(({ node }) => !loadsModule(api, node));
  if (firstOther > 0) body[firstOther - 1].insertAfter(statements);
  else program.unshiftContainer('body', statements);
}
