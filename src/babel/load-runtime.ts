// Puts the statements that load the runtime into a file.
import type { types } from '@babel/core';
import { loadsModule, type Loader } from './find/module-kind.js';
import type { FileNames } from './names.js';
import { format } from './runtime/format.js';
import type { Api, Path } from './types.js';

export const RUNTIME = 'iterfuse/babel/runtime';

function writeLoad(loader: Loader, { runtime, isReady }: FileNames): string {
  const load =
    loader === 'import'
      ? `import * as ${runtime} from '${RUNTIME}';`
      : `var ${runtime} = require('${RUNTIME}');`;
  return `${load} var ${isReady} = ${runtime}.format === ${format};`;
}

/** Tools look for these only above a file's first statement. */
const FILE_PRAGMAS = [
  '@jsx',
  '@flow',
  '@noflow',
  '@ts-check',
  '@ts-nocheck',
  '<reference',
  '@license',
  '@refresh',
];

/** Takes away the comments of `first` that speak of the whole file: all up to the last pragma or empty line. */
function takeHeader(first: types.Statement): types.Comment[] {
  const comments = first.leadingComments ?? [];
  const endsHeader = ({ value, loc }: types.Comment, i: number): boolean =>
    FILE_PRAGMAS.some((pragma) => value.includes(pragma)) ||
    Number((comments[i + 1] ?? first).loc?.start.line) > Number(loc?.end.line) + 1;
  return comments.splice(0, comments.map(endsHeader).lastIndexOf(true) + 1);
}

/** After the file's leading imports, one of which may be a polyfill that must come first. Until then, chains run as written. */
export function loadRuntime(api: Api, program: Path<types.Program>, loader: Loader, names: FileNames): void {
  const statements = api.template.statements.ast(writeLoad(loader, names));
  const body = program.get('body');
  // The loops come last, so there is always such a statement.
  const firstOther = body.findIndex(({ node }) => !loadsModule(api, node));
  // A comment between two statements belongs to both. It must be printed with the second, which it may annotate.
  const previous = body[firstOther - 1]?.node ?? program.node.directives.slice(-1)[0];
  if (previous && body[firstOther].node.leadingComments) previous.trailingComments = null;
  if (firstOther > 0) return void body[firstOther - 1].insertAfter(statements);
  statements[0].leadingComments = takeHeader(body[0].node);
  program.unshiftContainer('body', statements);
}
