import type { Options } from '../babel/report.js';
import { createRollupPlugin } from './internal/rollup-plugin.js';

/**
 * A plugin for Vite that turns chains of iterator helpers into loops: `plugins: [iterfuse()]`.
 * It applies to builds only. The dev server and Vitest see the code as written.
 */
export default function iterfuse(options?: Options): { name: string } {
  const create = (): { name: string } =>
    Object.assign(createRollupPlugin('iterfuse/vite', options), { apply: 'build', enforce: 'post' });
  let isMappingForReport = false;
  const hooks = {
    config({ build }: { build?: { sourcemap?: unknown } }) {
      // A report finds the user's lines through source maps, which Vite's plugins make only on request.
      isMappingForReport = !!options?.report && !build?.sourcemap;
      // Vite builds each worker with a list of plugins of its own.
      const worker = { plugins: () => [Object.assign(create(), { outputOptions: hooks.outputOptions })] };
      return isMappingForReport ? { worker, build: { sourcemap: true } } : { worker };
    },
    outputOptions: (output: object) => (isMappingForReport ? { ...output, sourcemap: false } : null),
  };
  return Object.assign(create(), hooks);
}
