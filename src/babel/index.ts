import type { PluginObj, PluginPass } from '@babel/core';
import { excerpt, mismatch } from '../protocol/errors.js';
import { findMarkedRanges, type Range } from './find/ignored.js';
import { fuseFile } from './fuse-file.js';
import type { Api } from './types.js';

declare const console: { log(line: string): void };

type Options = { readonly report?: boolean | undefined };

function readReport(options: Options): boolean {
  const unknown = Object.keys(options).find((key) => key !== 'report');
  if (unknown !== undefined)
    throw new TypeError(`iterfuse/babel: the only option is report, got "${excerpt(unknown)}"`);
  const { report = false } = options;
  if (typeof report !== 'boolean') throw mismatch('iterfuse/babel', 'options.report', 'a boolean', report);
  return report;
}

function createPlugin(api: Api, shouldReport: boolean): PluginObj<PluginPass & { marked: Range[] }> {
  const caller = {
    name: api.caller((given) => given?.name),
    takesModules: api.caller((given) => given?.supportsStaticESM),
    envName: api.env(),
  };
  return {
    name: 'iterfuse',
    pre(file) {
      this.marked = findMarkedRanges(api, file.ast);
    },
    visitor: {
      // All at once, before other plugins lower the syntax of a chain.
      Program(program, { file: { code }, filename = '', cwd, marked }) {
        const isDependency = filename.split('\\').join('/').split('/').includes('node_modules');
        if (isDependency) return;
        for (const { line, obstacle } of fuseFile(api, program, { filename, cwd, code, marked }, caller))
          if (shouldReport)
            console.log(`${filename || 'unknown'}:${line}: ${obstacle ? `not fused: ${obstacle}` : 'fused'}`);
      },
    },
  };
}

/**
 * A Babel plugin that turns each chain that ends in a consumer into a loop: `plugins: ['iterfuse/babel']`.
 * With `{ report: true }`, it prints what became of each chain.
 */
export default function iterfuse(api: object, options: Options = {}): { name: string; visitor: object } {
  (api as Api).assertVersion('^7.0.0 || ^8.0.0-0');
  return createPlugin(api as Api, readReport(options)) as never;
}
