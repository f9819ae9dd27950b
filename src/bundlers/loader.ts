import { dirname } from 'node:path';
import { RUNTIME } from '../babel/load-runtime.js';
import { readReport, type Options } from '../babel/report.js';
import { fuseFile, UNRESOLVED } from './fuse-file.js';
import { findBabel } from './internal/babel.js';
import { mayHoldChain } from './internal/filter.js';
import type { RawMap } from './internal/source-map.js';

type Settings = { readonly externals?: unknown; readonly externalsType?: string };

interface Context {
  readonly resourcePath: string;
  readonly sourceMap?: boolean;
  /** Turbopack has none. */
  readonly _module?: { readonly type?: string };
  readonly _compiler?: { readonly options: Settings };
  getOptions(): Options;
  getResolve(options: object): (folder: string, name: string) => Promise<unknown>;
  async(): (error: unknown, code?: string, map?: unknown, meta?: unknown) => void;
}

/** A pattern for iterfuse matches the runtime too, and a script would find no global of that name. */
const takesForGlobal = ({ externals, externalsType }: Settings = {}): boolean =>
  [externals].flat().some((each) => each instanceof RegExp && RUNTIME.search(each) >= 0) &&
  !/commonjs|module|import/.test(externalsType!);

findBabel('iterfuse/loader');

/** A loader for webpack, Rspack and Turbopack that turns chains of iterator helpers into loops. */
export default function iterfuse(this: object, code: string, map?: object | string, meta?: object): void {
  const context = this as Context;
  const shouldReport = readReport('iterfuse/loader', context.getOptions());
  const path = context.resourcePath;
  /* c8 ignore next -- test/tools runs it in Turbopack */
  const type = context._module?.type ?? 'javascript';
  const done = context.async();
  // A rule for scripts also gets those that are imported as text, or copied as assets.
  if (!type.startsWith('javascript') || !mayHoldChain(path, code)) return done(null, code, map, meta);

  const getMap = (): RawMap | undefined =>
    typeof map === 'string' ? JSON.parse(map) : (map as RawMap | undefined);
  /* c8 ignore next -- as above */
  const isGlobal = takesForGlobal(context._compiler?.options);
  function finish(isResolved: unknown): void {
    const findObstacle = isResolved && !isGlobal ? undefined : () => UNRESOLVED;
    const isModule = type === 'javascript/esm' || undefined;
    const fused = fuseFile({ path, code, isModule, getMap, findObstacle }, shouldReport);
    if (fused) done(null, fused.code, context.sourceMap ? fused.createMap(getMap()) : undefined);
    else done(null, code, map, meta);
  }
  context
    .getResolve({ dependencyType: 'esm' })(dirname(path), RUNTIME)
    .catch(() => false)
    .then(finish)
    .catch(done);
}
