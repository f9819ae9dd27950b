// Finds the user's Babel, and has it parse a file for the plugin.
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import type * as Babel from '@babel/core';
import type { FilePlan } from '../../babel/plan-file.js';
import { createPlugin } from '../../babel/plugin.js';
import type { Api } from '../../babel/types.js';

let babelPath: string | undefined;

/* c8 ignore start -- test/package runs it where Babel is missing */
/** Throws unless Babel is installed, in the project or beside iterfuse. It does not load it. */
export function findBabel(entry: string): void {
  for (const from of [resolve('package.json'), import.meta.url]) {
    try {
      babelPath ??= createRequire(from).resolve('@babel/core');
    } catch {
      // The next place may have it.
    }
  }
  if (!babelPath)
    throw new Error(
      `${entry} needs @babel/core, version 7 or 8. Install it with: npm install --save-dev @babel/core`,
    );
}
/* c8 ignore stop */

/** The ways to parse a file, the likeliest first. No one way takes both `<T>value` and JSX, or all decorators. */
function* waysToParse(path: string, version: string): Generator<Babel.TransformOptions> {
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

/** A file that Babel cannot parse is left for the tool, which takes it or reports it in its own words. */
export function planWithBabel(path: string, code: string, isModule: boolean | undefined): FilePlan {
  const babel = createRequire(import.meta.url)(babelPath!) as typeof Babel;
  let plan: FilePlan = {
    verdicts: [{ start: { line: 1, column: 0, index: 0 }, obstacle: 'Babel cannot parse the file' }],
    fusions: [],
    load: undefined,
  };
  const settings: Babel.TransformOptions = {
    filename: path,
    configFile: false,
    babelrc: false,
    inputSourceMap: false as never,
    highlightCode: false,
    code: false,
    caller: { name: 'iterfuse', supportsStaticESM: isModule },
    plugins: [(api: Api) => createPlugin(api, (made) => (plan = made))],
  };
  for (const way of waysToParse(path, babel.version)) {
    try {
      babel.transformSync(code, { ...settings, ...way });
      break;
    } catch {
      // The next way may suit it.
    }
  }
  return plan;
}
