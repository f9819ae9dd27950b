import { readFileSync } from 'node:fs';
import { dirname, extname } from 'node:path';
import { RUNTIME } from '../babel/load-runtime.js';
import { readReport, type Options } from '../babel/report.js';
import { UNRESOLVED, type File } from './fuse-file.js';
import { findBabel } from './internal/babel.js';
import { mayHoldChain } from './internal/filter.js';
import { fuseWithInlineMap } from './internal/inline-map.js';

type Plugin = { setup(build: Build): unknown };

interface Settings {
  readonly plugins?: readonly Plugin[];
  readonly loader?: Readonly<Record<string, string>>;
  readonly bundle?: boolean;
  readonly format?: string;
  readonly platform?: string;
  readonly target?: string | readonly string[];
}

type Request = {
  readonly path: string;
  readonly with?: { readonly type?: string };
  readonly loader?: string;
};

/** esbuild calls the settings `initialOptions`, and Bun `config`. */
interface Build {
  readonly initialOptions?: Settings;
  readonly config?: Settings;
  onLoad(
    filter: { filter: RegExp; namespace: string },
    load: (request: Request) => Promise<object | undefined>,
  ): void;
  resolve(name: string, from: object): Promise<{ readonly errors: unknown[]; readonly external: boolean }>;
}

const settingsOf = (build: Build): Settings => build.config ?? build.initialOptions!;

const SCRIPT_LOADERS = ['js', 'jsx', 'ts', 'tsx'];

const DEFAULT_FORMATS: Readonly<Record<string, string>> = { browser: 'iife', neutral: 'esm', node: 'cjs' };

/** Bun cannot be asked how it resolves a name. */
async function checkRuntime(build: Build, path: string): Promise<File['findObstacle']> {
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
    if (errors.length > 0) return UNRESOLVED;
    if (bundle && !external)
      return /\b(es5|ie)/i.test(String(target)) ? 'esbuild cannot lower the runtime to ES5' : undefined;
    const isOutOfReach = format === 'iife' || (format === 'esm' && loader === 'require');
    return isOutOfReach ? `the output cannot load ${RUNTIME}, which is not bundled` : undefined;
  };
}

function addLoad(build: Build, shouldReport: boolean): void {
  build.onLoad({ filter: /\.[cm]?[jt]sx?$/, namespace: 'file' }, async (request) => {
    const { path } = request;
    const extension = extname(path);
    const loader =
      request.loader ?? settingsOf(build).loader?.[extension] ?? extension.replace(/\.[cm]?/, '');
    // A script may also be imported as text, or be copied.
    if (request.with?.type || !SCRIPT_LOADERS.includes(loader)) return undefined;
    const code = readFileSync(path, 'utf8');
    if (!mayHoldChain(path, code)) return undefined;
    const contents = fuseWithInlineMap(
      { path, code, findObstacle: await checkRuntime(build, path) },
      shouldReport,
    );
    return contents === undefined ? undefined : { contents, loader };
  });
}

/** Only one plugin gets to load a file. So that the user's others keep theirs, this acts after the last one's set-up. */
function afterLastPlugin(self: Plugin, build: Build, action: (build: Build) => void): void {
  const last = settingsOf(build).plugins?.slice(-1)[0];
  if (!last || last.setup === self.setup) return action(build);
  const { setup } = last;
  async function setupThenAct(itsBuild: Build): Promise<void> {
    last!.setup = setup;
    await last!.setup(itsBuild);
    action(itsBuild);
  }
  if (!Reflect.set(last, 'setup', setupThenAct)) action(build);
}

/** A plugin for esbuild, tsup and `Bun.build` that turns chains of iterator helpers into loops: `plugins: [iterfuse()]`. */
export default function iterfuse(options?: Options): { name: string; setup(build: object): void } {
  const shouldReport = readReport('iterfuse/esbuild', options);
  findBabel('iterfuse/esbuild');
  const plugin = {
    name: 'iterfuse',
    setup: (build: object): void =>
      afterLastPlugin(plugin, build as Build, (each) => addLoad(each, shouldReport)),
  };
  return plugin;
}
