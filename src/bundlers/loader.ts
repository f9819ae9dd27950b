import { dirname } from 'node:path';
import { RUNTIME } from '../babel/load-runtime.js';
import { readReport, type Options } from '../babel/report.js';
import { fuseFile, UNRESOLVED } from './fuse-file.js';
import { findBabel } from './internal/babel.js';
import { mayHoldChain } from './internal/filter.js';
import type { RawMap } from './internal/source-map.js';

interface Settings {
  readonly externals: unknown;
  readonly externalsType: string;
  readonly externalsPresets: { readonly node?: boolean };
}

interface Context {
  readonly resourcePath: string;
  readonly sourceMap?: boolean;
  /** Turbopack leaves these two out, in whole or in part. */
  readonly _module?: { readonly type?: string };
  readonly _compiler?: { readonly options: Settings };
  getOptions(): Options;
  getResolve(options: object): (folder: string, name: string) => Promise<unknown>;
  async(): (error: unknown, code?: string, map?: unknown, meta?: unknown) => void;
}

/** A pattern or a function that makes iterfuse a global would do so for the runtime too, and there is no such global. */
function mayTakeForGlobal({ externals, externalsType, externalsPresets }: Settings): boolean {
  const mayMatch = (each: unknown): boolean =>
    each instanceof RegExp ? RUNTIME.search(each) >= 0 : typeof each === 'function';
  return (
    [externals].flat().some(mayMatch) &&
    !externalsPresets.node &&
    !/commonjs|module|import/.test(externalsType)
  );
}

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
  const isGlobal = !!context._compiler && mayTakeForGlobal(context._compiler.options);
  function finish(isResolved: unknown): void {
    const findObstacle = (): string | undefined =>
      isGlobal ? `externals may make a global of ${RUNTIME}` : isResolved ? undefined : UNRESOLVED;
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
