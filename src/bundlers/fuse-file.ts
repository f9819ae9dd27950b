// The one function behind every tool's entry: it runs the Babel plugin on a file.
import type { Loader } from '../babel/find/module-kind.js';
import { RUNTIME } from '../babel/load-runtime.js';
import { printVerdict } from '../babel/report.js';
import { planWithBabel } from './internal/babel.js';
import { mayHoldChain } from './internal/filter.js';
import { rewriteText } from './internal/rewrite-text.js';
import { createMap, traceThrough, type RawMap } from './internal/source-map.js';

export const UNRESOLVED = `the build cannot resolve ${RUNTIME}`;

export interface File {
  readonly path: string;
  readonly code: string;
  /** Whether the tool runs a file with no import or export as an ES module, if the tool says so. */
  readonly isModule?: boolean | undefined;
  /** The map from `code` to the user's file, if an earlier step has changed the text. */
  readonly getMap?: () => RawMap | undefined;
  /** Why the tool could not load the runtime in that way, if it could not. */
  readonly findObstacle?: ((loader: Loader) => string | undefined) | undefined;
}

export interface Fused {
  readonly code: string;
  /** Leads to the `code` that was given or, with `earlier`, on through that map. */
  createMap(earlier?: RawMap): RawMap;
}

/** Nothing if the file stays as it is. */
export function fuseFile(
  { path, code, isModule, getMap, findObstacle }: File,
  shouldReport: boolean,
): Fused | undefined {
  if (!mayHoldChain(path, code)) return undefined;
  const plan = planWithBabel(path, code, isModule);
  const obstacle = plan.load && findObstacle?.(plan.load.loader);
  if (shouldReport) {
    const trace = traceThrough(getMap?.());
    for (const { start, obstacle: its } of plan.verdicts)
      printVerdict(
        path,
        (trace(start!.line - 1, start!.column)?.line ?? start!.line - 1) + 1,
        its ?? obstacle,
      );
  }
  if (!plan.load || obstacle) return undefined;
  const pieces = rewriteText(code, plan.fusions, plan.load);
  return {
    code: pieces.map(({ text }) => text).join(''),
    createMap: (earlier) =>
      createMap(pieces, earlier?.mappings ? earlier : { sources: [path], sourcesContent: [code] }, code),
  };
}
