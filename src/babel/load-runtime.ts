// The statements that load the runtime, and where they go.
import type { types } from '@babel/core';
import { loadsModule, type Loader } from './find/module-kind.js';
import type { FileNames } from './names.js';
import { format, revision } from './runtime/format.js';
import type { Api, Path } from './types.js';

export const RUNTIME = 'iterfuse/babel/runtime';

export interface Load {
  readonly loader: Loader;
  readonly text: string;
  /** The position of the statement that it goes before. */
  readonly index: number;
  /** The import or directive that it follows. */
  readonly previous: types.Node | undefined;
  /** How many of the first statement's comments stay above it. */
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

/** How many comments of `first` speak of the whole file: all up to the last pragma or empty line. */
function measureHeader(first: types.Statement): number {
  const comments = first.leadingComments ?? [];
  const endsHeader = ({ value, loc }: types.Comment, i: number): boolean =>
    FILE_PRAGMAS.some((pragma) => value.includes(pragma)) ||
    Number((comments[i + 1] ?? first).loc?.start.line) > Number(loc?.end.line) + 1;
  return comments.map(endsHeader).lastIndexOf(true) + 1;
}

/** After the file's leading imports, one of which may be a polyfill that must come first. Until then, chains run as written. */
export function planLoad(api: Api, firstChain: Path, loader: Loader, names: FileNames): Load {
  const holder = firstChain.find(({ parentPath }) => parentPath!.isProgram())!;
  const { body, directives } = holder.parent as types.Program;
  const index = body.findIndex((statement) => statement === holder.node || !loadsModule(api, statement));
  const previous: types.Node | undefined = body[index - 1] ?? directives[directives.length - 1];
  const headerLength = measureHeader(body[0]);
  const offset = index > 0 ? previous.end! : (body[0].leadingComments?.[headerLength] ?? body[0]).start!;
  return { loader, text: writeLoad(loader, names), index, previous, headerLength, offset };
}
