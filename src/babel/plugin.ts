// The plugin without its last step, which is on the syntax tree for Babel, and on the text for other tools.
import type { PluginObj, PluginPass, types } from '@babel/core';
import { findMarkedRanges, type Range } from './find/ignored.js';
import { isTestRun } from './host.js';
import { planFile, type FilePlan } from './plan-file.js';
import type { Api, Path } from './types.js';

export const isDependency = (filename: string): boolean =>
  filename.split('\\').join('/').split('/').includes('node_modules');

export function createPlugin(
  api: Api,
  carryOut: (plan: FilePlan, program: Path<types.Program>, filename: string) => void,
): PluginObj<PluginPass & { marked: Range[] }> {
  api.assertVersion('^7.0.0 || ^8.0.0-0');
  const name = api.caller((given) => given?.name);
  const envName = api.env();
  const caller = {
    name,
    takesModules: api.caller((given) => given?.supportsStaticESM),
    isTestRun: api.cache.using(() => isTestRun(name, envName)),
  };
  return {
    // Tools cache Babel's output by the names of its plugins, and must not serve loops to a test run.
    name: caller.isTestRun ? 'iterfuse, in a test run' : 'iterfuse',
    pre(file) {
      this.marked = findMarkedRanges(api, file.ast);
    },
    visitor: {
      // All at once, before other plugins lower the syntax of a chain.
      Program(program, { file: { code }, filename = '', cwd, marked }) {
        if (isDependency(filename)) return;
        carryOut(planFile(api, program, { filename, cwd, code, marked }, caller), program, filename);
      },
    },
  };
}
