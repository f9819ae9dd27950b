import type { Options } from './shared/options.js';
import { createRollupPlugin } from './shared/rollup-plugin.js';

/**
 * A plugin for Vite that turns chains of iterator helpers into loops: `plugins: [iterfuse()]`.
 * It applies to builds only. The dev server and Vitest see the code as written.
 */
export default function iterfuse(options?: Options): { name: string } {
  const create = (): { name: string } =>
    Object.assign(createRollupPlugin('iterfuse/vite', options), { apply: 'build', enforce: 'post' });
  // Vite builds workers with a separate list of plugins, so add ours to that list too.
  return Object.assign(create(), { config: () => ({ worker: { plugins: () => [create()] } }) });
}
