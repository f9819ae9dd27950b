// Decides, for each chain of iterator helpers in a file, whether to turn it into a loop. It does not edit the file.
// Loops need "the runtime", `iterfuse/babel/runtime`, so the file must also be able to import or require that module.
import type { types } from '@babel/core';
import { findCandidates } from '../find/candidates.js';
import { findChains } from '../find/chains.js';
import { RUNTIME } from '../find/entries.js';
import type { Api, Path } from '../find/types.js';
import { canResolve, type Caller } from './host.js';
import { findFileMarker, type Range } from './ignored.js';
import { decideChains, type Decision } from './join.js';
import { chooseLoader, type Loader } from './module-kind.js';
import { importsWorklets } from './obstacles.js';
import type { SourceFile } from './originals.js';
import { reasons, type Reason } from './reasons.js';

export interface FileToPlan extends SourceFile {
  /** The ranges of code that `iterfuse-ignore` comments cover, recorded before any Babel plugin ran. */
  readonly marked: readonly Range[];
  /**
   * Returns a reason if the build would break when the file loads the runtime. `loader` says how the file would load
   * it: 'import' or 'require'.
   */
  readonly findLoadObstacle?: ((loader: Loader) => Reason | undefined) | undefined;
}

export interface FilePlan {
  readonly decisions: readonly Decision[];
  /** How the file should load the runtime. Undefined means that it should not, and then no chain becomes a loop. */
  readonly loader: Loader | undefined;
}

export function planFile(api: Api, program: Path<types.Program>, file: FileToPlan, caller: Caller): FilePlan {
  const chains = findChains(program, findCandidates(api, program.node, file.code));
  if (chains.length === 0) return { decisions: [], loader: undefined };

  const surroundings = {
    marked: file.marked,
    hasWorklets: importsWorklets(api, program.parent as types.File),
  };
  const obstacle = caller.isTestRun ? reasons.testRun : findFileMarker(program, file, file.marked, chains);
  const decisions = decideChains(chains, surroundings, obstacle);

  const callsUs = chains.some(({ form }) => form !== 'methods');
  const loader = chooseLoader(api, program, file.path, caller, callsUs);
  // A file that calls our functions already imports iterfuse, so the package must be resolvable from it.
  const isInstalled = callsUs || canResolve(file.path, RUNTIME);
  const reason = !loader
    ? reasons.classicScript
    : !isInstalled
      ? reasons.notInstalled
      : file.findLoadObstacle?.(loader);
  return {
    decisions: decisions.map((each) =>
      reason && each.plan ? { start: each.start, plan: undefined, reason } : each,
    ),
    loader,
  };
}
