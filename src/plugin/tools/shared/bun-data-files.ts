// Bun offers a script to plugins even if the build does not take it from the disk as a script, and gives no sign of that.
import { dirname, resolve } from 'node:path';
import type { Settings } from './esbuild-types.js';

/** Matches an import with a `type` attribute, such as `with { type: 'text' }`. */
const TYPED_IMPORT = /['"](\.[^'"\n]+)['"]\s*(?:,\s*\{\s*)?(?:with|assert)[\s:]*\{\s*['"]?type\b/g;

/**
 * Returns a function that tells whether Bun must load a file itself. Call that for every file, with its text, since
 * a file's imports say how the later files are loaded.
 */
export function watchDataFiles({ files = {} }: Settings): (path: string, code: string) => boolean {
  const paths = new Set(Object.keys(files).map((path) => resolve(path)));
  return (path, code) => {
    for (const [, specifier] of code.matchAll(TYPED_IMPORT)) paths.add(resolve(dirname(path), specifier));
    return paths.has(path);
  };
}
