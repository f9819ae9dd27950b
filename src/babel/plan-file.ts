// Decides what becomes of each chain of a file. It changes nothing.
import type { types } from '@babel/core';
import { findCandidates } from './find/candidates.js';
import { findChain } from './find/chains.js';
import { findFileMarker, isUnderMarker, type Range } from './find/ignored.js';
import { chooseLoader } from './find/module-kind.js';
import { importsWorklets } from './find/obstacles.js';
import { isCall } from './find/syntax.js';
import { canResolve, readSaved, type Caller } from './host.js';
import { planLoad, RUNTIME, type Load } from './load-runtime.js';
import { createNames } from './names.js';
import { planChain, type Plan } from './plan.js';
import type { Api, Chain, Path } from './types.js';
import { writeFunctions, type Functions } from './write/functions.js';

export interface SourceFile {
  readonly filename: string;
  /** The project's folder. */
  readonly cwd: string;
  /** It is empty if Babel was given only a tree. */
  readonly code: string;
  /** What stood under an `iterfuse-ignore` before any plugin ran. */
  readonly marked: readonly Range[];
}

/** Where a chain starts, and why it stays as written if it does. */
export type Verdict = { readonly start: Range['start'] | undefined; readonly obstacle: string | undefined };

/** A chain, and the functions that stand in for it. */
export type Fusion = Functions & { readonly plan: Plan; readonly declarations: types.Statement[] };

export interface FilePlan {
  readonly verdicts: readonly Verdict[];
  /** Outer ones first. */
  readonly fusions: readonly Fusion[];
  /** A file with no fusion needs none. */
  readonly load: Load | undefined;
}

/** Outer ones first. A part of a chain is not found again. */
function findChains(program: Path<types.Program>, candidates: Set<types.Node>): Chain[] {
  const chains: Chain[] = [];
  const parts = new Set<types.Node>();
  function enter(path: Path): void {
    if (!candidates.has(path.node)) return path.skip();
    const chain = isCall(path) && !parts.has(path.node) && findChain(path);
    if (!chain) return;
    chains.push(chain);
    for (const { call } of chain.stages) parts.add(call.node);
  }
  if (candidates.size > 0) program.traverse({ enter });
  return chains;
}

export function planFile(
  api: Api,
  program: Path<types.Program>,
  { filename, cwd, code, marked }: SourceFile,
  caller: Caller,
): FilePlan {
  const chains = findChains(program, findCandidates(api, program.node, code));
  if (chains.length === 0) return { verdicts: [], fusions: [], load: undefined };
  const forWholeFile = caller.isTestRun
    ? 'this is a test run'
    : findFileMarker(program.node, code, readSaved(filename));
  const hasWorklets = importsWorklets(api, program.parent as types.File);
  const callsUs = chains.some(({ form }) => form !== 'methods');
  const loader = chooseLoader(api, program, filename, caller, callsUs);
  // A file that imports our functions can resolve the package in some way.
  const isReachable = callsUs || canResolve(filename, RUNTIME);
  // Without the project's folder, so that every machine builds the same.
  const names = createNames(program, filename.replace(cwd, '').split('\\').join('/') + code);
  const fusions: Fusion[] = [];

  /** Gives why not, if it cannot. */
  function prepare(chain: Chain): string | undefined {
    if (forWholeFile) return forWholeFile;
    if (isUnderMarker(chain.call, marked)) return 'it is marked iterfuse-ignore';
    const plan = planChain(chain, hasWorklets);
    if (typeof plan === 'string') return plan;
    if (!loader) return 'the file may be a classic script';
    if (!isReachable) return 'iterfuse is not installed for this file';
    const functions = writeFunctions(plan, names);
    fusions.push({ ...functions, plan, declarations: api.template.statements.ast(functions.text) });
    return undefined;
  }

  const verdicts = chains.map((chain) => {
    const start = chain.call.node.loc?.start;
    try {
      return { start, obstacle: prepare(chain) };
    } catch (error) {
      return { start, obstacle: `it is not understood (${String(error).split('\n')[0]})` };
    }
  });
  return {
    verdicts,
    fusions,
    load: fusions.length > 0 ? planLoad(api, fusions[0].plan.call, loader!, names) : undefined,
  };
}
