// The plugin for Rollup, Rolldown and Vite. It turns chains of helpers into loops ("fuses" them). The loops import "the
// runtime", `iterfuse/babel/runtime`. Most files are fused after all other plugins have run. Files that match `FRAGILE`
// are fused in an early pass, before the other plugins.
import { RUNTIME } from '../../find/entries.js';
import { readFromDisk, type RawMap } from '../../plan/originals.js';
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

/**
 * Matches files that must be fused before other plugins run. Those plugins may drop an `iterfuse-ignore` comment, or
 * rewrite `require('iterfuse')` into something that we do not recognise.
 */
const FRAGILE = RegExp(`iterfuse-ignore|${REQUIRES_US.source}`);

/**
 * Checks whether the file `id` will be able to load the runtime. The returned function gives the reason if it cannot,
 * and undefined if it can.
 */
async function checkRuntime(context: Context, id: string, code: string): Promise<File['findLoadObstacle']> {
  const resolve = (name: string): ReturnType<Context['resolve']> =>
    context.resolve(name, id).catch(() => null);
  const [main, runtime] = await Promise.all([resolve('iterfuse'), resolve(RUNTIME)]);
  return (loader) => {
    // If iterfuse is external but the runtime is bundled, the runtime brings a second copy of iterfuse. The generated
    // checks would compare the user's functions with that copy's, and would always fail.
    if (main?.external && !runtime?.external) return reasons.runtimeNotExternal;
    // If the user has an alias for iterfuse, the runtime may resolve to a file that does not exist.
    if (!runtime || !(runtime.external || readFromDisk(runtime.id))) return reasons.unresolved;
    // Rollup bundles a `require` only with its CommonJS plugin. If the file already requires iterfuse, we can assume
    // that the build has that plugin. Rolldown needs no plugin.
    const takesRequire = !runtime.external && (context.meta.rolldownVersion || REQUIRES_US.test(code));
    return loader === 'require' && !takesRequire ? reasons.requireNotBundled : undefined;
  };
}

/**
 * An IIFE or UMD bundle reads each external module from a global variable, but no global holds the runtime. So we tell
 * Rollup to use `Object`, which always exists. The generated code finds no version number on `Object`, and runs the
 * user's original calls.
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
      // Older versions of Rollup ignore the hook's `filter` option (below), so the same tests are repeated here.
      if (isEarly ? !earlyIds.test(id) || !FRAGILE.test(code) : seenEarly.delete(id)) return null;
      if (id.startsWith('\0') || !SCRIPT_TYPES.includes(meta?.moduleType) || !mayHoldChain(path, code))
        return null;
      if (isEarly) seenEarly.add(id);
      const findLoadObstacle = await checkRuntime(this, id, code);
      // `getCombinedSourcemap()` can warn when source maps are off, so call it only if we know that they are on. Only
      // Vite tells us that.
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
      // Skip the early pass if rollup-plugin-typescript2 ('rpt2') is present. It may type-check any script, and the
      // generated loops would fail that check.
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
