// Transforms a file for esbuild, Bun and Node's hooks, which accept a source map only as a comment in the code.
import { dirname, isAbsolute, relative } from 'node:path';
import { findSourceMap } from '../../plan/originals.js';
import { fuseFile, type File, type Setup } from './fuse-file.js';

/** Returns the transformed code with an inline source map, or undefined if the file does not change. */
export function fuseWithInlineMap(file: File, setup: Setup): string | undefined {
  const fused = fuseFile(file, setup);
  if (!fused) return undefined;
  // A source map's `sources` are URLs, so characters such as `#` and `?` in a path must be escaped.
  const toUrl = (source: string | null): string =>
    isAbsolute(source!)
      ? relative(dirname(file.path), source!)
          .replace(/\\/g, '/')
          .replace(/[%#?:]/g, encodeURIComponent)
      : source!;
  const earlier = findSourceMap(file);
  const map = fused.createMap(
    earlier && { ...earlier, sources: earlier.sources.map(toUrl) },
    toUrl(file.path),
  );
  const encoded = Buffer.from(JSON.stringify(map)).toString('base64');
  // `sourceMappingURL` is interpolated, so that tools do not mistake this line for a real source map comment.
  return `${fused.code}//# ${'sourceMappingURL'}=data:application/json;base64,${encoded}\n`;
}
