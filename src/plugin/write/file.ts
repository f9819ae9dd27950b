// Generates all the code for one file: a function for each expression to replace, and the statement that loads
// `iterfuse/babel/runtime`. It does not edit the file. rewrite-tree.ts and rewrite-text.ts in tools/shared do that.
import { existsSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import type { types } from '@babel/core';
import type { Api, Path } from '../find/types.js';
import type { FilePlan } from '../plan/file.js';
import type { Decision } from '../plan/join.js';
import { readFromDisk, type SourceFile } from '../plan/originals.js';
import { messageOf, reasons } from '../plan/reasons.js';
import { writeReplacements, type Replacement } from './functions.js';
import { placeLoad, type Load } from './load.js';
import { createNames } from './names.js';

export type ParsedReplacement = Replacement & { readonly declarations: types.Statement[] };

export interface FileChanges {
  /** For each chain, its plan or the reason why it is left alone. An error in code generation becomes the reason. */
  readonly decisions: readonly Decision[];
  /** The expressions to replace. An outer expression comes before the expressions nested in it. */
  readonly replacements: readonly ParsedReplacement[];
  /** The code that loads `iterfuse/babel/runtime`, or undefined if nothing is replaced. */
  readonly load: Load | undefined;
}

function findPackageFolder(path: string): string | undefined {
  const folder = dirname(path);
  if (folder === path) return undefined;
  return existsSync(join(folder, 'package.json')) ? folder : findPackageFolder(folder);
}

/**
 * Returns text that is unique to this file and the same in every checkout: its relative path and its contents. The
 * contents come from disk if possible, because an earlier plugin may have put absolute paths in `code`.
 */
const identityOf = ({ path, code }: SourceFile, cwd: string): string =>
  relative(findPackageFolder(path) ?? cwd, path)
    .split('\\')
    .join('/') + (readFromDisk(path) || code);

const depthOf = ({ site }: Replacement): number => site.plan.replaced.getAncestry().length;

export function writeFile(
  api: Api,
  program: Path<types.Program>,
  plan: FilePlan,
  file: SourceFile,
  cwd: string,
): FileChanges {
  const replacements: ParsedReplacement[] = [];
  if (!plan.decisions.some((each) => each.plan))
    return { decisions: plan.decisions, replacements, load: undefined };

  const names = createNames(program, identityOf(file, cwd));
  const parse = (each: Replacement): ParsedReplacement => ({
    ...each,
    declarations: api.template.statements.ast(each.text),
  });
  const decisions = plan.decisions.map((decision) => {
    try {
      if (decision.plan) replacements.push(...writeReplacements(decision.plan, names).map(parse));
      return decision;
    } catch (error) {
      return { start: decision.start, plan: undefined, reason: reasons.ownError(messageOf(error)) };
    }
  });
  const sites = replacements.map(({ site }) => site.plan.replaced);
  return {
    decisions,
    replacements: replacements.sort((a, b) => depthOf(a) - depthOf(b)),
    load: sites.length > 0 ? placeLoad(api, program.node, sites, plan.loader!, names) : undefined,
  };
}
