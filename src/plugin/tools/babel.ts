import type { Api } from '../find/types.js';
import { createPlugin } from './shared/babel-plugin.js';
import { readReportOption, type Options } from './shared/options.js';
import { rewriteTree } from './shared/rewrite-tree.js';

/**
 * A Babel plugin that turns chains of iterator helpers into loops: `plugins: ['iterfuse/babel']`.
 * With `{ report: true }`, it prints what became of each chain.
 */
export default function iterfuse(api: object, options: Options = {}): { name: string; visitor: object } {
  return createPlugin(api as Api, {
    shouldReport: readReportOption('iterfuse/babel', options),
    carryOut: (changes, program) => rewriteTree(api as Api, program, changes),
  }) as never;
}
