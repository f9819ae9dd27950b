// `"browser": { "./server.js": false }` in a package.json makes that module empty in a browser build. esbuild still
// offers the module to plugins, with no sign of that, and bundles whatever a plugin returns for it.
import { existsSync, realpathSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { readSaved } from '../../plan/originals.js';
import type { Build } from './esbuild-types.js';

/** A key of a `browser` field whose value is false, and the folder of its package.json. */
type Disabled = { readonly key: string; readonly folder: string };

function readDisabled(folder: string): Disabled[] {
  try {
    const { browser } = JSON.parse(readSaved(resolve(folder, 'package.json')));
    return Object.keys(browser)
      .filter((key) => browser[key] === false)
      .map((key) => ({ key, folder }));
  } catch {
    // The folder has no package.json, or that has no `browser` field.
    return [];
  }
}

const followLinks = (path: string): string => (existsSync(path) ? realpathSync(path) : path);

/** A key may leave out the extension, or name a folder for its index file. */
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

  // A package is disabled by its importer's package.json. A workspace's package is outside node_modules, so we would load it.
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
