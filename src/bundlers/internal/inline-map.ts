// For the tools that take a source map only as a comment in the code.
import { Buffer } from 'node:buffer';
import { dirname, resolve } from 'node:path';
import { readSaved } from '../../babel/host.js';
import { fuseFile, type File } from '../fuse-file.js';
import type { RawMap } from './source-map.js';

/** The map that the last comment of `code` holds or names. */
function readLinkedMap({ path, code }: File): RawMap | undefined {
  const url = /\/\/# sourceMappingURL=(\S+)\s*$/.exec(code)?.[1];
  try {
    if (url?.startsWith('data:')) return JSON.parse(Buffer.from(url.split(',')[1], 'base64').toString());
    const mapPath = resolve(dirname(path), decodeURI(url!));
    const map: RawMap = JSON.parse(readSaved(mapPath));
    // The new map stands in the file itself, which may be in another folder.
    const sources = map.sources.map((source) => resolve(dirname(mapPath), map.sourceRoot ?? '', source));
    return { ...map, sourceRoot: undefined, sources };
  } catch {
    // There is none, or it cannot be read.
    return undefined;
  }
}

/** The fused code with its map, or nothing if the file stays as it is. */
export function fuseWithInlineMap(file: File, shouldReport: boolean): string | undefined {
  const getMap = (): RawMap | undefined => readLinkedMap(file);
  const fused = fuseFile({ ...file, getMap }, shouldReport);
  if (!fused) return undefined;
  const map = Buffer.from(JSON.stringify(fused.createMap(getMap()))).toString('base64');
  // In two parts, or tools would take this line for a link of this very file.
  return `${fused.code}//# ${'sourceMappingURL'}=data:application/json;base64,${map}\n`;
}
