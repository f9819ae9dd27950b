// The plugin for Rollup, and for the tools that take Rollup's plugins.
import { RUNTIME } from '../../find/entries.js';
import { readSaved, type RawMap } from '../../plan/originals.js';
import { reasons } from '../../plan/reasons.js';
import { mayHoldChain, telltale } from './filter.js';
import { findBabel } from './find-babel.js';
import { fuseFile, type File } from './fuse-file.js';
import { readReportOption, type Options } from './options.js';

interface Context {
  readonly meta: { readonly rolldownVersion?: string };
  readonly environment?: { readonly config: { readonly build: { readonly sourcemap?: unknown } } };
  getCombinedSourcemap(): RawMap;
  resolve(name: string, importer: string): Promise<{ id: string; external?: boolean | string } | null>;
}

interface Output {
  readonly globals?: object | ((name: string) => string);
}

/** Rolldown also passes text, JSON and other kinds of module through plugins. */
const SCRIPT_TYPES = [undefined, 'js', 'jsx', 'ts', 'tsx'];

const REQUIRES_US = /\brequire\(\s*['"]iterfuse['"/]/;

/** Other plugins may drop a comment, or rewrite a `require` past recognition. A script with either is fused before they run. */
const FRAGILE = RegExp(`iterfuse-ignore|${REQUIRES_US.source}`);

async function checkRuntime(context: Context, id: string, code: string): Promise<File['findLoadObstacle']> {
  const resolve = (name: string): ReturnType<Context['resolve']> =>
    context.resolve(name, id).catch(() => null);
  const [main, runtime] = await Promise.all([resolve('iterfuse'), resolve(RUNTIME)]);
  return (loader) => {
    // The runtime would be a second copy, which knows none of the program's functions.
    if (main?.external && !runtime?.external) return reasons.runtimeNotExternal;
    // An alias for iterfuse may give a path that leads nowhere.
    if (!runtime || !(runtime.external || readSaved(runtime.id))) return reasons.unresolved;
    // Rollup bundles a `require` only with its CommonJS plugin. A file that requires iterfuse must have that plugin.
    const takesRequire = !runtime.external && (context.meta.rolldownVersion || REQUIRES_US.test(code));
    return loader === 'require' && !takesRequire ? reasons.requireNotBundled : undefined;
  };
}

/**
 * If the runtime is external, an IIFE or UMD bundle looks for it in a global, and there is no such global.
 * `Object` stands in for it, which makes the chains run as written.
 */
function withRuntimeGlobal<Given extends Output>(output: Given): Given {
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
  const setup = { shouldReport: readReportOption(entry, options), loadBabel: findBabel(entry) };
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
      // Older versions of Rollup ignore `filter`, so its tests are repeated here.
      if (isEarly ? !earlyIds.test(id) || !FRAGILE.test(code) : seenEarly.delete(id)) return null;
      if (id.startsWith('\0') || !SCRIPT_TYPES.includes(meta?.moduleType) || !mayHoldChain(path, code))
        return null;
      if (isEarly) seenEarly.add(id);
      const findLoadObstacle = await checkRuntime(this, id, code);
      // Asking for a map can add a warning to a build that makes none. Only Vite says whether the build does.
      const map =
        setup.shouldReport && this.environment?.config.build.sourcemap
          ? this.getCombinedSourcemap()
          : undefined;
      const fused = fuseFile({ path, code, map, isModule: true, findLoadObstacle }, setup);
      return fused ? { code: fused.code, map: fused.createMap() } : null;
    }
    const filter = { id: { exclude: /[\\/]node_modules[\\/]/ }, code: isEarly ? FRAGILE : telltale };
    return { order: isEarly ? 'pre' : 'post', filter, handler };
  }

  const early = { name: 'iterfuse:early', transform: createTransform(true) };
  const plugin = {
    name: 'iterfuse',
    options(input: { plugins?: unknown }) {
      // A type checker must not see the loops. rollup-plugin-typescript2 may check any script, so it rules out the early pass.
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
