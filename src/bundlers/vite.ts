import type { Options } from '../babel/report.js';
import { createRollupPlugin, withRuntimeGlobal, type Output } from './internal/rollup-plugin.js';

type Mapping = { readonly sourcemap?: unknown };

type Bundling = { readonly output?: Mapping | Mapping[] };

interface Config {
  readonly build?: Mapping & { readonly rollupOptions?: Bundling; readonly rolldownOptions?: Bundling };
  readonly environments?: Readonly<Record<string, Config>>;
}

const asksForMaps = ({ build, environments = {} }: Config): boolean =>
  [build, build?.rollupOptions?.output, build?.rolldownOptions?.output]
    .flat()
    .some((each) => each?.sourcemap) || Object.values(environments).some(asksForMaps);

/**
 * A plugin for Vite that turns chains of iterator helpers into loops: `plugins: [iterfuse()]`.
 * It applies to builds only. The dev server and Vitest see the code as written.
 */
export default function iterfuse(options?: Options): { name: string } {
  /** A report finds the user's lines through source maps, which Vite's plugins make only on request. */
  let isMappingForReport = false;

  const create = (): { name: string } =>
    Object.assign(createRollupPlugin('iterfuse/vite', options), {
      apply: 'build',
      enforce: 'post',
      outputOptions: (output: Output) =>
        withRuntimeGlobal(isMappingForReport ? { ...output, sourcemap: false } : output),
    });

  function config(given: Config): object {
    isMappingForReport = !!options?.report && !asksForMaps(given);
    // Vite builds each worker with a list of plugins of its own.
    const worker = { plugins: () => [create()] };
    return isMappingForReport ? { worker, build: { sourcemap: true } } : { worker };
  }

  return Object.assign(create(), { config });
}
