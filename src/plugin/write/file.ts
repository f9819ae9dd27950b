// Writes all the text that a file's plan needs. It does not change the file.
import { existsSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import type { types } from '@babel/core';
import type { Api, Path } from '../find/types.js';
import type { FilePlan } from '../plan/file.js';
import type { Decision } from '../plan/join.js';
import { readSaved, type SourceFile } from '../plan/originals.js';
import { messageOf, reasons } from '../plan/reasons.js';
import { writeReplacements, type Replacement } from './functions.js';
import { placeLoad, type Load } from './load.js';
import { createNames } from './names.js';

export type ParsedReplacement = Replacement & { readonly declarations: types.Statement[] };

export interface FileChanges {
  /** The plan's decisions, except where writing a chain has failed. */
  readonly decisions: readonly Decision[];
  /** An outer expression comes before those inside it. */
  readonly replacements: readonly ParsedReplacement[];
  /** This is undefined if there is no replacement. */
  readonly load: Load | undefined;
}

function findPackageFolder(path: string): string | undefined {
  const folder = dirname(path);
  if (folder === path) return undefined;
  return existsSync(join(folder, 'package.json')) ? folder : findPackageFolder(folder);
}

/** Text that tells this file from others, and is the same in every checkout. An earlier plugin may put paths in `code`. */
const identityOf = ({ path, code }: SourceFile, cwd: string): string =>
  relative(findPackageFolder(path) ?? cwd, path)
    .split('\\')
    .join('/') + (readSaved(path) || code);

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
