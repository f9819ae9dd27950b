// The entry `iterfuse/esbuild`. The generated loops import "the runtime", `iterfuse/babel/runtime`.
import { basename, dirname, extname } from 'node:path';
import { RUNTIME } from '../find/entries.js';
import { readFromDisk } from '../plan/originals.js';
import { reasons } from '../plan/reasons.js';
import { watchDataFiles } from './shared/bun-data-files.js';
import { watchBrowserFields } from './shared/esbuild-browser-field.js';
import { afterLastPlugin, settingsOf } from './shared/esbuild-order.js';
import type { Build, Settings } from './shared/esbuild-types.js';
import { mayHoldChain } from './shared/filter.js';
import { findBabel } from './shared/find-babel.js';
import type { File, Setup } from './shared/fuse-file.js';
import { fuseWithInlineMap } from './shared/inline-map.js';
import { readReportOption, type Options } from './shared/options.js';

const SCRIPT_LOADERS = ['js', 'jsx', 'ts', 'tsx'];

const DEFAULT_FORMATS: Readonly<Record<string, string>> = { browser: 'iife', neutral: 'esm', node: 'cjs' };

/**
 * Checks whether the build's output will be able to load the runtime. The returned function gives the reason if it
 * cannot, and undefined if it can. Bun, recognised by `build.config`, has no `build.resolve`, so the check is skipped.
 */
async function checkRuntime(build: Build, path: string): Promise<File['findLoadObstacle']> {
  /* c8 ignore next -- test/tools runs it in Bun */
  if (build.config) return undefined;
  const {
    bundle,
    platform = 'browser',
    format = bundle && DEFAULT_FORMATS[platform],
    target,
  } = settingsOf(build);
  const { errors, external } = await build.resolve(RUNTIME, {
    kind: 'import-statement',
    importer: path,
    resolveDir: dirname(path),
  });
  return (loader) => {
    if (errors.length > 0) return reasons.unresolved;
    if (bundle && !external) return /\b(es5|ie)/i.test(String(target)) ? reasons.targetIsEs5 : undefined;
    const isOutOfReach = format === 'iife' || (format === 'esm' && loader === 'require');
    return isOutOfReach ? reasons.runtimeNotBundled : undefined;
  };
}

/** Returns esbuild's loader for the file. The longest matching extension wins, so `.text.js` beats `.js`. */
function loaderFor(path: string, { loader = {} }: Settings): string {
  const extensions = Object.keys(loader).filter((extension) => basename(path).endsWith(extension));
  const [longest] = extensions.sort((a, b) => b.length - a.length);
  return longest ? loader[longest] : extname(path).replace(/\.[cm]?/, '');
}

/* c8 ignore next 3 -- test/tools runs the other branch in Bun */
/** Bun's `target` option is the equivalent of esbuild's `platform`. */
const isForBrowser = ({ config, initialOptions }: Build): boolean =>
  ((config ? config.target : initialOptions!.platform) ?? 'browser') === 'browser';

function addLoad(build: Build, setup: Setup): void {
  const mayBeDisabled = isForBrowser(build) ? watchBrowserFields(build) : () => false;
  /* c8 ignore next -- test/tools runs the other branch in Bun */
  const isData = build.config ? watchDataFiles(build.config) : () => false;
  build.onLoad({ filter: /\.[cm]?[jt]sx?$/, namespace: 'file' }, async (request) => {
    const { path } = request;
    const loader = request.loader ?? loaderFor(path, settingsOf(build));
    // Skip a script that the build treats as data, for example by importing it as text or by copying it.
    if (request.with?.type || !SCRIPT_LOADERS.includes(loader)) return undefined;
    const code = readFromDisk(path);
    const isDisabled = mayBeDisabled(path);
    if (isData(path, code) || !mayHoldChain(path, code)) return undefined;
    const findLoadObstacle = isDisabled ? () => reasons.disabledInBrowser : await checkRuntime(build, path);
    const contents = fuseWithInlineMap({ path, code, findLoadObstacle }, setup);
    return contents === undefined ? undefined : { contents, loader };
  });
}

/** A plugin for esbuild, tsup and `Bun.build` that turns chains of iterator helpers into loops: `plugins: [iterfuse()]`. */
export default function iterfuse(options?: Options): { name: string; setup(build: object): void } {
  const shouldReport = readReportOption('iterfuse/esbuild', options);
  const setup = { shouldReport, loadBabel: findBabel('iterfuse/esbuild') };
  const plugin = {
    name: 'iterfuse',
    setup: (build: object): void => afterLastPlugin(plugin, build as Build, (each) => addLoad(each, setup)),
  };
  return plugin;
}
