// The entry `iterfuse/loader`. The generated loops import "the runtime", `iterfuse/babel/runtime`, so a file is changed
// only if the bundler can load that module.
import { dirname } from 'node:path';
import { RUNTIME } from '../find/entries.js';
import type { RawMap } from '../plan/originals.js';
import { reasons, type Reason } from '../plan/reasons.js';
import { mayHoldChain } from './shared/filter.js';
import { findBabel } from './shared/find-babel.js';
import { fuseFile } from './shared/fuse-file.js';
import { readReportOption, type Options } from './shared/options.js';

type Condition = string | RegExp | ((request: string) => boolean);

interface Settings {
  readonly externals: unknown;
  readonly externalsType: string;
  readonly externalsPresets: { readonly node?: boolean };
  readonly module?: { readonly noParse?: Condition | Condition[] };
}

interface Context {
  readonly resourcePath: string;
  readonly sourceMap?: boolean;
  /** Turbopack omits `_module` and `_compiler`, or some of their properties. */
  readonly _module?: { readonly type?: string; readonly request?: string };
  readonly _compiler?: { readonly options: Settings };
  getOptions(): Options;
  getResolve(options: object): (folder: string, name: string) => Promise<unknown>;
  async(): (error: unknown, content?: string | Uint8Array, map?: unknown, meta?: unknown) => void;
}

/**
 * Whether the `externals` setting may make the bundle read the runtime from a global variable. No such global exists,
 * so the bundle would fail. A RegExp or a function that is meant for `iterfuse` is likely to match the runtime too.
 */
function mayTakeForGlobal({ externals, externalsType, externalsPresets }: Settings): boolean {
  const mayMatch = (each: unknown): boolean =>
    each instanceof RegExp ? RUNTIME.search(each) >= 0 : typeof each === 'function';
  return (
    [externals].flat().some(mayMatch) &&
    !externalsPresets.node &&
    !/commonjs|module|import/.test(externalsType)
  );
}

/** Whether the file matches `module.noParse`. The bundler would then ignore our import of the runtime. */
function isUnparsed({ module }: Settings, requests: readonly string[]): boolean {
  const matches = (condition: Condition, request: string): boolean =>
    typeof condition === 'function'
      ? condition(request)
      : typeof condition === 'string'
        ? request.startsWith(condition)
        : request.search(condition) >= 0;
  return [module?.noParse || []]
    .flat()
    .some((condition) => requests.some((request) => matches(condition, request)));
}

function findObstacleInSettings({ _compiler, _module, resourcePath }: Context): Reason | undefined {
  /* c8 ignore next 3 -- test/tools runs it in Turbopack */
  if (!_compiler) return undefined;
  // webpack matches `noParse` against the request (`loader!path`), and Rspack matches it against the path alone.
  const requests = [resourcePath, _module?.request ?? resourcePath];
  if (isUnparsed(_compiler.options, requests)) return reasons.notParsedByTool;
  return mayTakeForGlobal(_compiler.options) ? reasons.runtimeIsGlobal : undefined;
}

const loadBabel = findBabel('iterfuse/loader');

/** A loader for webpack, Rspack and Turbopack that turns chains of iterator helpers into loops. */
export default function iterfuse(
  this: object,
  content: string | Uint8Array,
  map?: object | string,
  meta?: object,
): void {
  const context = this as Context;
  const shouldReport = readReportOption('iterfuse/loader', context.getOptions());
  const path = context.resourcePath;
  /* c8 ignore next -- test/tools runs it in Turbopack */
  const type = context._module?.type ?? 'javascript';
  const done = context.async();
  const passOn = (): void => done(null, content, map, meta);
  // A webpack rule for scripts also matches script files that are imported as text, or copied as assets.
  if (!type.startsWith('javascript')) return passOn();
  const code = typeof content === 'string' ? content : new TextDecoder().decode(content);
  if (!mayHoldChain(path, code)) return passOn();

  function finish(isResolved: unknown): void {
    const earlier: RawMap | undefined = typeof map === 'string' ? JSON.parse(map) : map;
    const findLoadObstacle = (): Reason | undefined =>
      findObstacleInSettings(context) ?? (isResolved ? undefined : reasons.unresolved);
    const isModule = type === 'javascript/esm' || undefined;
    const fused = fuseFile(
      { path, code, map: earlier, isModule, findLoadObstacle },
      { loadBabel, shouldReport },
    );
    if (fused) done(null, fused.code, context.sourceMap ? fused.createMap(earlier) : undefined);
    else passOn();
  }
  context
    .getResolve({ dependencyType: 'esm' })(dirname(path), RUNTIME)
    .catch(() => false)
    .then(finish)
    .catch(done);
}

// `raw` makes the bundler pass bytes instead of decoded text. Decoding would corrupt a binary asset.
Object.assign(iterfuse, { raw: true });
