// For the tools that take a source map only as a comment in the code.
import { dirname, isAbsolute, relative } from 'node:path';
import { findMap } from '../../plan/originals.js';
import { fuseFile, type File, type Setup } from './fuse-file.js';

/** The fused code with its map, or undefined if the file stays as it is. */
export function fuseWithInlineMap(file: File, setup: Setup): string | undefined {
  const fused = fuseFile(file, setup);
  if (!fused) return undefined;
  // A map names its sources by URLs, in which a `#` or a `?` would end the path.
  const toUrl = (source: string | null): string =>
    isAbsolute(source!)
      ? relative(dirname(file.path), source!)
          .replace(/\\/g, '/')
          .replace(/[%#?:]/g, encodeURIComponent)
      : source!;
  const earlier = findMap(file);
  const map = fused.createMap(
    earlier && { ...earlier, sources: earlier.sources.map(toUrl) },
    toUrl(file.path),
  );
  const encoded = Buffer.from(JSON.stringify(map)).toString('base64');
  // The comment is written in two parts, or tools would take it for a link to the map of this very file.
  return `${fused.code}//# ${'sourceMappingURL'}=data:application/json;base64,${encoded}\n`;
}
