// `fuseFile` turns the chains of helpers in one file into loops ("fuses" them). Every build-tool entry except
// `iterfuse/babel` calls it. Babel only parses and analyses the file, and the edits are made on the text.
import type { TransformOptions } from '@babel/core';
import type { Api } from '../../find/types.js';
import type { FileToPlan } from '../../plan/file.js';
import type { RawMap } from '../../plan/originals.js';
import { messageOf, reasons, type Reason } from '../../plan/reasons.js';
import type { FileChanges } from '../../write/file.js';
import { createPlugin } from './babel-plugin.js';
import { mayHoldChain } from './filter.js';
import type { Babel, LoadBabel } from './find-babel.js';
import { printFailure } from './report.js';
import { rewriteText } from './rewrite-text.js';
import { createMap } from './source-map.js';

export interface File extends Omit<FileToPlan, 'marked'> {
  /** Whether the build tool treats a file with no import or export as an ES module. It is undefined if unknown. */
  readonly isModule?: boolean | undefined;
}

/** The values that an entry, such as `iterfuse/vite`, prepares once and uses for every file. */
export type Setup = { readonly loadBabel: LoadBabel; readonly shouldReport: boolean };

export interface Fused {
  readonly code: string;
  /**
   * Returns the source map from the new code to the input. `source` is the file name that the map gives the input. If
   * the input has its own map, pass that map as `earlier` to have the two composed.
   */
  createMap(earlier?: RawMap, source?: string): RawMap;
}

/**
 * Yields the parser settings to try, likeliest first. Several are needed, because no one setting parses both `<T>value`
 * casts and JSX, or both kinds of decorator.
 */
function* listParserSettings(path: string, version: string): Generator<TransformOptions> {
  const isTypeScript = /\.[cm]?tsx?$/.test(path);
  const languages = isTypeScript ? [['typescript'], ['typescript', 'jsx']] : [['jsx'], ['typescript']];
  if (path.endsWith('.tsx')) languages.reverse();
  for (const sourceType of ['module', 'script'] as const)
    for (const language of languages)
      for (const decorators of ['decorators-legacy', 'decorators']) {
        const plugins = [...language, decorators, 'decoratorAutoAccessors'];
        if (version.startsWith('7.')) plugins.push('deprecatedImportAssert');
        yield { sourceType, parserOpts: { plugins: plugins as never, allowReturnOutsideFunction: true } };
      }
}

/** Runs `plugin` on the file, or returns why Babel could not parse the file. */
function runBabel(
  babel: Babel,
  { path, code, isModule }: File,
  plugin: (api: Api) => object,
): Reason | undefined {
  const options: TransformOptions = {
    filename: path,
    configFile: false,
    babelrc: false,
    inputSourceMap: false as never,
    highlightCode: false,
    code: false,
    caller: { name: 'iterfuse', supportsStaticESM: isModule },
    plugins: [plugin],
  };
  let failure: Reason | undefined;
  for (const settings of listParserSettings(path, babel.version)) {
    try {
      babel.transformSync(code, { ...options, ...settings });
      return undefined;
    } catch (error) {
      failure ??= reasons.unparsed(messageOf(error).replace(`${path}: `, ''));
    }
  }
  return failure;
}

/** Returns the new code, or undefined if nothing changes. Syntax errors are left for the build tool to report. */
export function fuseFile(file: File, { loadBabel, shouldReport }: Setup): Fused | undefined {
  const { path, code, map, findLoadObstacle } = file;
  if (!mayHoldChain(path, code)) return undefined;
  let changes: FileChanges | undefined;
  const plugin = (api: Api): object =>
    createPlugin(api, { map, findLoadObstacle, shouldReport, carryOut: (made) => (changes = made) });
  const babel = loadBabel(path);
  /* c8 ignore next -- only a strict workspace can lack Babel here */
  const failure = babel ? runBabel(babel, file, plugin) : reasons.noBabel;
  if (failure && shouldReport) printFailure(path, failure);
  if (!changes) return undefined;
  const pieces = rewriteText(code, changes);
  return {
    code: pieces.map(({ text }) => text).join(''),
    createMap: (earlier, source = path) => createMap(pieces, code, source, earlier),
  };
}
