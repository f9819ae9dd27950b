// This Babel plugin does the work for every build tool that we support. It finds the chains of helpers in a file and
// generates their loops. The caller's `carryOut` function then applies the changes to the syntax tree or to the text.
import type { PluginObj, PluginPass, types } from '@babel/core';
import type { Api, Path } from '../../find/types.js';
import { planFile, type FileToPlan } from '../../plan/file.js';
import { isTestRun } from '../../plan/host.js';
import { findMarkedRanges, type Range } from '../../plan/ignored.js';
import type { RawMap } from '../../plan/originals.js';
import { messageOf, reasons } from '../../plan/reasons.js';
import { writeFile, type FileChanges } from '../../write/file.js';
import { isDependency } from './filter.js';
import { printFailure, printReport } from './report.js';

export interface Settings extends Pick<FileToPlan, 'map' | 'findLoadObstacle'> {
  readonly shouldReport: boolean;
  carryOut(changes: FileChanges, program: Path<types.Program>): void;
}

/** The source map that Babel was given with the file. */
const inputMapOf = ({ opts }: PluginPass['file']): RawMap | undefined =>
  typeof opts.inputSourceMap === 'object' ? (opts.inputSourceMap as RawMap) : undefined;

export function createPlugin(api: Api, settings: Settings): PluginObj<PluginPass & { marked: Range[] }> {
  api.assertVersion('^7.0.0 || ^8.0.0-0');
  const { shouldReport, findLoadObstacle } = settings;
  const name = api.caller((given) => given?.name);
  const envName = api.env();
  const caller = {
    name,
    takesModules: api.caller((given) => given?.supportsStaticESM),
    isTestRun: api.cache.using(() => isTestRun(name, envName)),
  };

  /** Runs `action`. A bug of ours must not fail the build, so errors are caught, and printed only if `report` is on. */
  function guarded<Result>(path: string, action: () => Result): Result | undefined {
    try {
      return action();
    } catch (error) {
      if (shouldReport) printFailure(path, reasons.ownError(messageOf(error)));
      return undefined;
    }
  }

  return {
    // The plugin leaves chains alone in a test run, because the loops would lower coverage. Tools include plugin names
    // in their cache keys, so a different name stops a test run from reusing the loops that a build has cached.
    name: caller.isTestRun ? 'iterfuse, in a test run' : 'iterfuse',
    pre(file) {
      this.marked = findMarkedRanges(api, file.ast);
    },
    visitor: {
      // Handle the whole file on entering `Program`, before other plugins transpile the syntax in a chain.
      Program(program, { file, filename: path = '', cwd, marked }) {
        if (isDependency(path)) return;
        const given = {
          path,
          code: file.code,
          map: settings.map ?? inputMapOf(file),
          marked,
          findLoadObstacle,
        };
        const changes = guarded(path, () =>
          writeFile(api, program, planFile(api, program, given, caller), given, cwd),
        );
        if (changes && shouldReport) guarded(path, () => printReport(given, changes.decisions));
        if (changes?.load) settings.carryOut(changes, program);
      },
    },
  };
}
