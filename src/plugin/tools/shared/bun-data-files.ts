// Detects script files that our plugin must leave to Bun: in-memory files from the `files` option, and scripts that are
// imported as data, as in `with { type: 'text' }`. Bun passes both to `onLoad` as if they were ordinary scripts.
import { dirname, resolve } from 'node:path';
import type { Settings } from './esbuild-types.js';

/** Matches an import with a `type` attribute, such as `with { type: 'text' }`. */
const TYPED_IMPORT = /['"](\.[^'"\n]+)['"]\s*(?:,\s*\{\s*)?(?:with|assert)[\s:]*\{\s*['"]?type\b/g;

/* c8 ignore start -- test/tools runs this in Bun */
/**
 * Returns a function that tells whether a file must be left to Bun. Call that function for every file. It also scans
 * `code` for imports with a `type` attribute, so that it can recognise the imported files when Bun loads them.
 */
export function watchDataFiles({ files = {} }: Settings): (path: string, code: string) => boolean {
  const paths = new Set(Object.keys(files).map((path) => resolve(path)));
  return (path, code) => {
    for (const [, specifier] of code.matchAll(TYPED_IMPORT)) paths.add(resolve(dirname(path), specifier));
    return paths.has(path);
  };
}
/* c8 ignore stop */
