// Detects files that a package.json disables, as in `"browser": { "./server.js": false }`. Such a module must be empty
// in a browser build. But esbuild still passes it to `onLoad` like any other file, and bundles whatever a plugin
// returns. So our plugin must not load it.
import { existsSync, realpathSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { readFromDisk } from '../../plan/originals.js';
import type { Build } from './esbuild-types.js';

/** A key of a `browser` field whose value is false, and the folder of its package.json. */
type Disabled = { readonly key: string; readonly folder: string };

function readDisabled(folder: string): Disabled[] {
  try {
    const { browser } = JSON.parse(readFromDisk(resolve(folder, 'package.json')));
    return Object.keys(browser)
      .filter((key) => browser[key] === false)
      .map((key) => ({ key, folder }));
  } catch {
    // The folder has no package.json, or its package.json has no `browser` field.
    return [];
  }
}

const followLinks = (path: string): string => (existsSync(path) ? realpathSync(path) : path);

/** Strips the extension and any `/index`, since a key of the `browser` field may leave both out. */
const toStem = (path: string): string => path.replace(/([\\/]index)?(\.[cm]?[jt]sx?)?$/, '');

/** Returns a function that tells whether a `browser` field may disable the file at `path`. */
export function watchBrowserFields(build: Build): (path: string) => boolean {
  const byFolder = new Map<string, Disabled[]>();
  function disabledIn(folder: string): Disabled[] {
    if (!byFolder.has(folder)) {
      const parent = dirname(folder);
      byFolder.set(folder, [...readDisabled(folder), ...(parent === folder ? [] : disabledIn(parent))]);
    }
    return byFolder.get(folder)!;
  }

  // The importer's package.json can also disable a whole package, as in `"browser": { "pkg": false }`. We skip
  // node_modules anyway, but a workspace package lives outside it, so record the files that such imports resolve to.
  const disabledPackages = new Set<string>();
  // Bun lacks `resolve`, and some versions of it crash on `onStart`.
  if (!build.config) {
    build.onStart(() => byFolder.clear());
    build.onResolve(
      { filter: /^[^./]/, namespace: 'file' },
      async ({ path, kind, resolveDir, pluginData }) => {
        const isOwnRequest = pluginData === 'iterfuse';
        if (!isOwnRequest && disabledIn(resolveDir).some(({ key }) => key === path))
          disabledPackages.add(
            (await build.resolve(path, { kind, resolveDir, pluginData: 'iterfuse' })).path,
          );
        return undefined;
      },
    );
  }

  return (path) =>
    disabledPackages.has(path) ||
    disabledIn(dirname(path)).some(
      ({ key, folder }) => toStem(followLinks(resolve(folder, key))) === toStem(followLinks(path)),
    );
}
