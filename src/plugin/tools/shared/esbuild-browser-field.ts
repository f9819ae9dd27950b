// Detects files that a package.json disables, as in `"browser": { "./server.js": false }`. Such a module must be empty
// in a browser build. But esbuild still passes it to `onLoad` like any other file, and bundles whatever a plugin
// returns. So our plugin must not load it.
import { existsSync, realpathSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { readFromDisk } from '../../plan/originals.js';
import type { Build } from './esbuild-types.js';

/** Returns the keys whose value is false in the `browser` field of the folder's package.json. */
function readDisabled(folder: string): string[] {
  try {
    const { browser } = JSON.parse(readFromDisk(resolve(folder, 'package.json')));
    return Object.keys(browser).filter((key) => browser[key] === false);
  } catch {
    // The folder has no package.json, or its package.json has no `browser` field.
    return [];
  }
}

const followLinks = (path: string): string => (existsSync(path) ? realpathSync(path) : path);

/** Strips the extension and any `/index`, since a key of the `browser` field may leave both out. */
const toStem = (path: string): string => path.replace(/([\\/]index)?(\.[cm]?[jt]sx?)?$/, '');

/**
 * Returns a function that tells whether a `browser` field may disable the file at `path`. Call that function for every
 * loaded file, since each call also reads and remembers the package.json files above `path`. One of those may disable a
 * symbolic link to a file outside its package, and searching upward from that file would not find the package.json.
 */
export function watchBrowserFields(build: Build): (path: string) => boolean {
  const byFolder = new Map<string, string[]>();
  const disabledStems = new Set<string>();
  function disabledIn(folder: string): string[] {
    if (!byFolder.has(folder)) {
      const parent = dirname(folder);
      const own = readDisabled(folder);
      for (const key of own) disabledStems.add(toStem(followLinks(resolve(folder, key))));
      byFolder.set(folder, [...own, ...(parent === folder ? [] : disabledIn(parent))]);
    }
    return byFolder.get(folder)!;
  }

  // The importer's package.json can also disable a whole package, as in `"browser": { "pkg": false }`. Our plugin never
  // loads files in node_modules, but a workspace package lives elsewhere. So record the file that each import of a
  // disabled package resolves to.
  const disabledPackages = new Set<string>();
  // Only Bun has `build.config`. Bun lacks `build.resolve`, and some Bun versions crash on `onStart`.
  if (!build.config) {
    build.onStart(() => [byFolder, disabledStems, disabledPackages].forEach((cache) => cache.clear()));
    build.onResolve(
      { filter: /^[^./]/, namespace: 'file' },
      async ({ path, kind, resolveDir, pluginData }) => {
        const isOwnRequest = pluginData === 'iterfuse';
        if (!isOwnRequest && disabledIn(resolveDir).includes(path))
          disabledPackages.add(
            (await build.resolve(path, { kind, resolveDir, pluginData: 'iterfuse' })).path,
          );
        return undefined;
      },
    );
  }

  return (path) => {
    disabledIn(dirname(path));
    return disabledPackages.has(path) || disabledStems.has(toStem(followLinks(path)));
  };
}
