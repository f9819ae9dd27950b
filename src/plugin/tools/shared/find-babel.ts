// Finds the user's `@babel/core`. It is not a peer dependency, because npm would then keep it in production installs.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import type * as BabelCore from '@babel/core';
import { readFromDisk } from '../../plan/originals.js';

export type Babel = typeof BabelCore;

/**
 * Returns Babel, or undefined if it is missing. If `findBabel` did not locate Babel, this function tries again from
 * `path`, the file being transformed.
 */
export type LoadBabel = (path: string) => Babel | undefined;

/* c8 ignore start -- test/package and test/tools run this where Babel is missing */
function resolveBabel(from: string): string | undefined {
  try {
    return createRequire(from).resolve('@babel/core');
  } catch {
    return undefined;
  }
}

function isInWorkspace(folder: string): boolean {
  const isRoot =
    existsSync(resolve(folder, 'pnpm-workspace.yaml')) ||
    readFromDisk(resolve(folder, 'package.json')).includes('"workspaces"');
  return isRoot || (dirname(folder) !== folder && isInWorkspace(dirname(folder)));
}

/**
 * Locates Babel at start-up. Throws if Babel is missing, unless the project is a monorepo workspace. Babel is slow to
 * load, so it is loaded only when the returned function is called.
 */
export function findBabel(entry: string): LoadBabel {
  const places = [import.meta.url, resolve('package.json')];
  // Under pnpm, resolving from iterfuse finds whichever version of Babel was hoisted, so try the project first.
  if (import.meta.url.includes('/.pnpm/')) places.reverse();
  let babelPath = places.map(resolveBabel).find(Boolean);
  // In a workspace, Babel may resolve only from the package that depends on it, so we retry later for each file.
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
