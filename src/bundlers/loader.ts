import { readReport, type Options } from '../babel/report.js';
import { fuseFile } from './fuse-file.js';
import { findBabel } from './internal/babel.js';
import type { RawMap } from './internal/source-map.js';

interface Context {
  readonly resourcePath: string;
  readonly sourceMap?: boolean;
  /** Turbopack has none. */
  readonly _module?: { readonly type?: string };
  getOptions(): Options;
  callback(error: null, code: string, map: unknown, meta?: unknown): void;
}

findBabel('iterfuse/loader');

/** A loader for webpack, Rspack and Turbopack that turns chains of iterator helpers into loops. */
export default function iterfuse(this: object, code: string, map?: object | string, meta?: object): void {
  const context = this as Context;
  const shouldReport = readReport('iterfuse/loader', context.getOptions());
  const type = context._module?.type ?? 'javascript';
  const getMap = (): RawMap | undefined =>
    typeof map === 'string' ? JSON.parse(map) : (map as RawMap | undefined);
  const file = { path: context.resourcePath, code, isModule: type === 'javascript/esm' || undefined, getMap };
  // A rule for scripts also gets those that are imported as text, or copied as assets.
  const fused = type.startsWith('javascript') && fuseFile(file, shouldReport);
  if (fused) context.callback(null, fused.code, context.sourceMap ? fused.createMap(getMap()) : undefined);
  else context.callback(null, code, map, meta);
}
