import type { Options } from './shared/options.js';
import { createRollupPlugin } from './shared/rollup-plugin.js';

/** A plugin for Rollup, Rolldown and tsdown that turns chains of iterator helpers into loops: `plugins: [iterfuse()]`. */
export default function iterfuse(options?: Options): { name: string } {
  return createRollupPlugin('iterfuse/rollup', options);
}
