// Finds the text that the user wrote, when a compiler or another plugin has changed it on its way to us.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { unescape } from 'node:querystring';
import { fileURLToPath } from 'node:url';

/** A source map, as https://tc39.es/ecma426/ defines it. */
export interface RawMap {
  readonly version?: number;
  readonly sourceRoot?: string | undefined;
  readonly sources: readonly (string | null)[];
  readonly sourcesContent?: readonly (string | null)[] | undefined;
  readonly names?: readonly string[];
  readonly mappings?: string;
}

export interface SourceFile {
  readonly path: string;
  /** The text that the plugin is given. It is empty if Babel was given only a syntax tree. */
  readonly code: string;
  /** The tool's map from `code` to the user's file, if an earlier step has changed the text. */
  readonly map?: RawMap | undefined;
}

/** The file as it is on the disk. A virtual or missing file gives an empty string. */
export function readSaved(path: string): string {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    return '';
  }
}

/** A map should name its files by URLs, but tsc and others write plain paths, so this takes both. */
function toPath(folder: string, url: string): string {
  if (url.startsWith('file://')) return fileURLToPath(url);
  if (/^[\w-]{2,}:/.test(url)) return url;
  return resolve(folder, existsSync(resolve(folder, url)) ? url : unescape(url));
}

/** The same map, with absolute paths as its sources. The map itself is at `path`. */
function withPaths(map: RawMap, path: string): RawMap {
  const root = map.sourceRoot ? map.sourceRoot.replace(/\/?$/, '/') : '';
  const sources = map.sources.map((source) => toPath(dirname(path), root + source));
  return { ...map, sourceRoot: undefined, sources };
}

/** The map from `code` to its sources: the tool's own, or else the one that the last comment of `code` holds or names. */
export function findMap({ path, code, map }: SourceFile): RawMap | undefined {
  const url = /\/\/# sourceMappingURL=(\S+)\s*$/.exec(code)?.[1];
  try {
    if (map?.mappings) return withPaths(map, path);
    if (!url) return undefined;
    if (url.startsWith('data:'))
      return withPaths(JSON.parse(Buffer.from(url.split(',')[1], 'base64').toString()), path);
    const mapPath = toPath(dirname(path), url);
    return withPaths(JSON.parse(readSaved(mapPath)), mapPath);
  } catch {
    // The map is missing or broken.
    return undefined;
  }
}

const readSource = ({ sources, sourcesContent }: RawMap, position: number): string =>
  sourcesContent?.[position] ?? readSaved(sources[position]!);

/** The file on the disk, if an earlier step has made `code` from it. Otherwise this is an empty string. */
export function readIfChanged({ path, code }: SourceFile): string {
  const saved = readSaved(path);
  const withoutMark = (text: string): string => text.replace(/^\ufeff/, '');
  return code && withoutMark(saved) !== withoutMark(code) ? saved : '';
}

/** Each earlier version of the file, as the list of texts from which that version was made. */
export function readOriginals(file: SourceFile): string[][] {
  const saved = readIfChanged(file);
  const maps = [findMap(file), findMap({ path: file.path, code: saved })];
  const versions = [[saved], ...maps.map((map) => map?.sources.map((_, i) => readSource(map, i)) ?? [])];
  return versions.filter((texts) => texts.some((text) => text && text !== file.code));
}
