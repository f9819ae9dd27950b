// The plugin for Rollup, and for the tools that take Rollup's plugins.
import { RUNTIME } from '../../babel/load-runtime.js';
import { readReport, type Options } from '../../babel/report.js';
import { fuseFile } from '../fuse-file.js';
import { findBabel } from './babel.js';
import { mayHoldChain, telltale } from './filter.js';
import type { RawMap } from './source-map.js';

interface Context {
  resolve(name: string, importer: string): Promise<{ external?: boolean | string } | null>;
  getCombinedSourcemap(): RawMap;
}

/** Rolldown also passes text, JSON and other kinds of module through plugins. */
const SCRIPT_TYPES = [undefined, 'js', 'jsx', 'ts', 'tsx'];

/** An unresolved runtime would break the bundle. Bundled beside an external iterfuse, it would be a useless copy. */
async function findObstacle(context: Context, id: string): Promise<string | undefined> {
  const resolve = (name: string): ReturnType<Context['resolve']> =>
    context.resolve(name, id).catch(() => null);
  const [main, runtime] = await Promise.all([resolve('iterfuse'), resolve(RUNTIME)]);
  if (main?.external && !runtime?.external) return `iterfuse is external, but ${RUNTIME} is not`;
  return runtime ? undefined : `the build cannot resolve ${RUNTIME}`;
}

export function createRollupPlugin(entry: string, options: Options | undefined): { name: string } {
  const shouldReport = readReport(entry, options);
  findBabel(entry);

  async function handler(
    this: Context,
    code: string,
    id: string,
    meta?: { moduleType?: string },
  ): Promise<unknown> {
    const path = id.split('?')[0];
    // Older versions ignore the filter.
    if (id.startsWith('\0') || !SCRIPT_TYPES.includes(meta?.moduleType) || !mayHoldChain(path, code))
      return null;
    const obstacle = await findObstacle(this, id);
    const getMap = (): RawMap => this.getCombinedSourcemap();
    const fused = fuseFile({ path, code, isModule: true, getMap, obstacle }, shouldReport);
    return fused ? { code: fused.code, map: fused.createMap() } : null;
  }

  const filter = { id: { exclude: /[\\/]node_modules[\\/]/ }, code: telltale };
  const plugin = { name: 'iterfuse', transform: { order: 'post', filter, handler } };
  return plugin;
}
