// Finds the user's Babel. It is not a peer dependency, because npm would then keep it in production installs.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import type * as BabelCore from '@babel/core';
import { readSaved } from '../../plan/originals.js';

export type Babel = typeof BabelCore;

/** Loads Babel for the file at `path`. It returns undefined if no file so far could resolve Babel. */
export type LoadBabel = (path: string) => Babel | undefined;

function resolveBabel(from: string): string | undefined {
  try {
    return createRequire(from).resolve('@babel/core');
  } catch {
    return undefined;
  }
}

/* c8 ignore start -- test/package and test/tools run this where Babel is missing */
function isInWorkspace(folder: string): boolean {
  const isRoot =
    existsSync(resolve(folder, 'pnpm-workspace.yaml')) ||
    readSaved(resolve(folder, 'package.json')).includes('"workspaces"');
  return isRoot || (dirname(folder) !== folder && isInWorkspace(dirname(folder)));
}

/** Throws at start-up if Babel is not installed. Babel is slow to load, so that waits until a file needs it. */
export function findBabel(entry: string): LoadBabel {
  const places = [import.meta.url, resolve('package.json')];
  // Beside iterfuse, pnpm offers whichever version of Babel it has hoisted, so there the project's own comes first.
  if (import.meta.url.includes('/.pnpm/')) places.reverse();
  let babelPath = places.map(resolveBabel).find(Boolean);
  // In a strict workspace, only the files of the package that depends on Babel can resolve it.
  if (!babelPath && !isInWorkspace(resolve()))
    throw new Error(
      `${entry} needs @babel/core, version 7 or 8. Install it with: npm install --save-dev @babel/core`,
    );
  return (path) => {
    babelPath ??= resolveBabel(resolve(path));
    return babelPath && createRequire(babelPath)(babelPath);
  };
}
/* c8 ignore stop */
