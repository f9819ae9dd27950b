import { createPlugin } from './plugin.js';
import { printVerdict, readReport, type Options } from './report.js';
import { rewriteTree } from './rewrite.js';
import type { Api } from './types.js';

/**
 * A Babel plugin that turns chains of iterator helpers into loops: `plugins: ['iterfuse/babel']`.
 * With `{ report: true }`, it prints what became of each chain.
 */
export default function iterfuse(api: object, options: Options = {}): { name: string; visitor: object } {
  const shouldReport = readReport('iterfuse/babel', options);
  return createPlugin(api as Api, (plan, program, filename) => {
    rewriteTree(api as Api, program, plan);
    if (shouldReport)
      for (const { start, obstacle } of plan.verdicts) printVerdict(filename, start?.line, obstacle);
  }) as never;
}
