// Recovers the text that the user wrote, when a compiler or another plugin has transformed the file before our plugin
// sees it. The original is read from disk, or from a source map.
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
  /** The source map that the build tool passed with `code`, if an earlier transform has changed the text. */
  readonly map?: RawMap | undefined;
}

/** Reads the file from disk. Returns an empty string for a virtual or missing file. */
export function readFromDisk(path: string): string {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    return '';
  }
}

/**
 * Resolves a URL from a source map to a path. Plain paths are accepted too, since tsc and others write them. A URL such
 * as `webpack://…` has no path on disk, and is returned unchanged.
 */
function toPath(folder: string, url: string): string {
  if (url.startsWith('file://')) return fileURLToPath(url);
  if (/^[\w-]{2,}:/.test(url)) return url;
  return resolve(folder, existsSync(resolve(folder, url)) ? url : unescape(url));
}

/** Returns a copy of `map` whose `sources` are absolute paths. `path` is the file that the map came from. */
function withPaths(map: RawMap, path: string): RawMap {
  const root = map.sourceRoot ? map.sourceRoot.replace(/\/?$/, '/') : '';
  const sources = map.sources.map((source) => toPath(dirname(path), root + source));
  return { ...map, sourceRoot: undefined, sources };
}

/**
 * Returns the source map for `code`: the one that the build tool passed, or else the one from a trailing
 * `sourceMappingURL` comment (inline or a file).
 */
export function findSourceMap({ path, code, map }: SourceFile): RawMap | undefined {
  const url = /\/\/# sourceMappingURL=(\S+)\s*$/.exec(code)?.[1];
  try {
    if (map?.mappings) return withPaths(map, path);
    if (!url) return undefined;
    if (url.startsWith('data:'))
      return withPaths(JSON.parse(Buffer.from(url.split(',')[1], 'base64').toString()), path);
    const mapPath = toPath(dirname(path), url);
    return withPaths(JSON.parse(readFromDisk(mapPath)), mapPath);
  } catch {
    // The map is missing or broken.
    return undefined;
  }
}

const readSource = ({ sources, sourcesContent }: RawMap, position: number): string =>
  sourcesContent?.[position] ?? readFromDisk(sources[position]!);

/** Returns the file's text on disk if `code` is not empty and differs from it. Otherwise returns an empty string. */
export function readIfChanged({ path, code }: SourceFile): string {
  const saved = readFromDisk(path);
  const withoutMark = (text: string): string => text.replace(/^\ufeff/, '');
  return code && withoutMark(saved) !== withoutMark(code) ? saved : '';
}

/**
 * Returns up to three earlier versions of the file:
 * 1. The text on disk.
 * 2. The sources in the source map of `file.code`.
 * 3. The sources in the source map of the text on disk, which may itself be compiled.
 *
 * Each version is a list of texts, since a map may have several sources. A version is left out if each of its texts is
 * empty or equal to `file.code`.
 */
export function readOriginals(file: SourceFile): string[][] {
  const saved = readIfChanged(file);
  const maps = [findSourceMap(file), findSourceMap({ path: file.path, code: saved })];
  const versions = [[saved], ...maps.map((map) => map?.sources.map((_, i) => readSource(map, i)) ?? [])];
  return versions.filter((texts) => texts.some((text) => text && text !== file.code));
}
