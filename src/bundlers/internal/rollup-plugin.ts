// The plugin for Rollup, and for the tools that take Rollup's plugins.
import { readSaved } from '../../babel/host.js';
import { RUNTIME } from '../../babel/load-runtime.js';
import { readReport, type Options } from '../../babel/report.js';
import { fuseFile, UNRESOLVED, type File } from '../fuse-file.js';
import { findBabel } from './babel.js';
import { mayHoldChain, telltale } from './filter.js';
import type { RawMap } from './source-map.js';

interface Context {
  readonly meta: { readonly rolldownVersion?: string };
  resolve(name: string, importer: string): Promise<{ id: string; external?: boolean | string } | null>;
  getCombinedSourcemap(): RawMap;
}

export interface Output {
  readonly globals?: object | ((name: string) => string);
}

/** Rolldown also passes text, JSON and other kinds of module through plugins. */
const SCRIPT_TYPES = [undefined, 'js', 'jsx', 'ts', 'tsx'];

const REQUIRES_US = /\brequire\(\s*['"]iterfuse['"/]/;

/** Other plugins may drop a comment, or rewrite a `require` past recognition. A script with either is fused before they run. */
const FRAGILE = RegExp(`iterfuse-ignore|${REQUIRES_US.source}`);

async function checkRuntime(context: Context, id: string, code: string): Promise<File['findObstacle']> {
  const resolve = (name: string): ReturnType<Context['resolve']> =>
    context.resolve(name, id).catch(() => null);
  const [main, runtime] = await Promise.all([resolve('iterfuse'), resolve(RUNTIME)]);
  return (loader) => {
    // The runtime would be a second copy, which knows none of the program's functions.
    if (main?.external && !runtime?.external) return `iterfuse is external, but ${RUNTIME} is not`;
    // An alias for iterfuse may give a path that leads nowhere.
    if (!runtime || !(runtime.external || readSaved(runtime.id))) return UNRESOLVED;
    // Rollup needs a further plugin for a `require`, which is there if the file has one for iterfuse.
    const takesRequire = !runtime.external && (context.meta.rolldownVersion || REQUIRES_US.test(code));
    return loader === 'require' && !takesRequire ? 'a require would stay in the bundle' : undefined;
  };
}

/** A script that has the runtime as an external finds no such global. On any other object, its chains run as written. */
export function withRuntimeGlobal<Given extends Output>(output: Given): Given {
  const { globals } = output;
  const standIn = 'Object';
  return {
    ...output,
    globals:
      typeof globals === 'function'
        ? (name: string) => (name === RUNTIME ? standIn : globals(name))
        : { [RUNTIME]: standIn, ...globals },
  };
}

export function createRollupPlugin(entry: string, options: Options | undefined): { name: string } {
  const shouldReport = readReport(entry, options);
  findBabel(entry);
  const seenEarly = new Set<string>();
  const earlyIds = entry === 'iterfuse/vite' ? /\.[cm]?[jt]sx?$/ : /\.[cm]?jsx?$/;

  function createTransform(isEarly: boolean): object {
    async function handler(
      this: Context,
      code: string,
      id: string,
      meta?: { moduleType?: string },
    ): Promise<unknown> {
      const path = id.split('?')[0];
      // Older versions ignore the filter.
      if (isEarly ? !earlyIds.test(id) || !FRAGILE.test(code) : seenEarly.delete(id)) return null;
      if (id.startsWith('\0') || !SCRIPT_TYPES.includes(meta?.moduleType) || !mayHoldChain(path, code))
        return null;
      if (isEarly) seenEarly.add(id);
      const findObstacle = await checkRuntime(this, id, code);
      const getMap = (): RawMap => this.getCombinedSourcemap();
      const fused = fuseFile({ path, code, isModule: true, getMap, findObstacle }, shouldReport);
      return fused ? { code: fused.code, map: fused.createMap() } : null;
    }
    const filter = { id: { exclude: /[\\/]node_modules[\\/]/ }, code: isEarly ? FRAGILE : telltale };
    return { order: isEarly ? 'pre' : 'post', filter, handler };
  }

  const early = { name: 'iterfuse:early', transform: createTransform(true) };
  const plugin = {
    name: 'iterfuse',
    options(input: { plugins?: unknown }) {
      // A type checker must not get the loops. rollup-plugin-typescript2 may check any script, and Vite checks none.
      const isChecked = [input.plugins]
        .flat(Infinity)
        .some((each) => (each as { name?: string })?.name === 'rpt2');
      return isChecked ? null : { ...input, plugins: [input.plugins, early] };
    },
    buildStart: () => seenEarly.clear(),
    transform: createTransform(false),
    outputOptions: withRuntimeGlobal,
  };
  return plugin;
}
