// The statements that load the runtime, and where they go.
import type { types } from '@babel/core';
import { RUNTIME } from '../find/entries.js';
import { loadsModule, type Loader } from '../plan/module-kind.js';
import type { FileNames } from './names.js';
import { format, revision } from '../runtime/format.js';
import type { Api, Path } from '../find/types.js';

export interface Load {
  readonly text: string;
  /** The position of the statement before which `text` goes. */
  readonly index: number;
  /** The import or directive that `text` follows. */
  readonly previous: types.Node | undefined;
  /** How many of the first statement's comments stay above `text`. */
  readonly headerLength: number;
  /** The same place in the file's text. */
  readonly offset: number;
}

function writeLoad(loader: Loader, { runtime, isReady }: FileNames): string {
  const load =
    loader === 'import'
      ? `import * as ${runtime} from '${RUNTIME}';`
      : `var ${runtime} = require('${RUNTIME}');`;
  return `${load} var ${isReady} = ${runtime}.format === ${format} && ${runtime}.revision >= ${revision};`;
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

/** Counts the comments above `first` that are about the whole file. Those are all the comments up to the last pragma or empty line. */
function measureHeader(first: types.Statement): number {
  const comments = first.leadingComments ?? [];
  const endsHeader = ({ value, loc }: types.Comment, i: number): boolean =>
    FILE_PRAGMAS.some((pragma) => value.includes(pragma)) ||
    Number((comments[i + 1] ?? first).loc?.start.line) > Number(loc?.end.line) + 1;
  return comments.map(endsHeader).lastIndexOf(true) + 1;
}

/**
 * The runtime loads after the file's leading imports, one of which may be a polyfill that must come first.
 * `sites` are the expressions that need the runtime.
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
