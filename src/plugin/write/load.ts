// Generates the statements that import or require "the runtime" (`iterfuse/babel/runtime`), and decides where in the
// user's file they go.
import type { types } from '@babel/core';
import { RUNTIME } from '../find/entries.js';
import { loadsModule, type Loader } from '../plan/module-kind.js';
import type { FileNames } from './names.js';
import { format, revision } from '../runtime/format.js';
import type { Api, Path } from '../find/types.js';

export interface Load {
  readonly text: string;
  /** The index of the top-level statement before which `text` is inserted. */
  readonly index: number;
  /** The import or directive just before the insertion point, if any. */
  readonly previous: types.Node | undefined;
  /** How many of the comments at the top of the file must stay above `text`. */
  readonly headerLength: number;
  /** The insertion point, as a character offset in the file. */
  readonly offset: number;
}

function writeLoad(loader: Loader, { runtime, readyVariable }: FileNames): string {
  const load =
    loader === 'import'
      ? `import * as ${runtime} from '${RUNTIME}';`
      : `var ${runtime} = require('${RUNTIME}');`;
  return `${load} var ${readyVariable} = ${runtime}.format === ${format} && ${runtime}.revision >= ${revision};`;
}

/** Comments that tools recognise only above a file's first statement, so nothing may be inserted before them. */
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

/**
 * Counts the header comments: those above the first statement that are about the whole file. The header ends with the
 * last comment that either contains a pragma or is followed by an empty line.
 */
function measureHeader(first: types.Statement): number {
  const comments = first.leadingComments ?? [];
  const endsHeader = ({ value, loc }: types.Comment, i: number): boolean =>
    FILE_PRAGMAS.some((pragma) => value.includes(pragma)) ||
    Number((comments[i + 1] ?? first).loc?.start.line) > Number(loc?.end.line) + 1;
  return comments.map(endsHeader).lastIndexOf(true) + 1;
}

/**
 * Places the runtime's import after the file's leading imports, since one of those may be a polyfill that must run
 * first. But the runtime's import always comes before `sites`, the expressions that need it.
 */
export function placeLoad(
  api: Api,
  program: types.Program,
  sites: readonly Path[],
  loader: Loader,
  names: FileNames,
): Load {
  const { body, directives } = program;
  const holders = sites.map((site) => site.find(({ parentPath }) => parentPath!.isProgram())!.node);
  const index = body.findIndex((statement) => holders.includes(statement) || !loadsModule(api, statement));
  const previous: types.Node | undefined = body[index - 1] ?? directives[directives.length - 1];
  const headerLength = measureHeader(body[0]);
  const offset = index > 0 ? previous.end! : (body[0].leadingComments?.[headerLength] ?? body[0]).start!;
  return { text: writeLoad(loader, names), index, previous, headerLength, offset };
}
