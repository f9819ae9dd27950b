// Source maps, as https://tc39.es/ecma426/ defines them. Lines and columns count from 0.
import { SourceMap } from 'node:module';
import type { Piece } from './rewrite-text.js';

export interface RawMap {
  readonly version?: number;
  readonly sourceRoot?: string | undefined;
  readonly sources: readonly string[];
  readonly sourcesContent?: readonly (string | null)[] | undefined;
  readonly names?: readonly string[];
  readonly mappings?: string;
}

type Place = { readonly source: number; readonly line: number; readonly column: number };

/** Gives the function that finds where a place came from. With no mappings, that is the place itself. */
export function traceThrough(map: RawMap | undefined): (line: number, column: number) => Place | undefined {
  if (!map?.mappings) return (line, column) => ({ source: 0, line, column });
  const { sources, mappings } = map;
  const reader = new SourceMap({ version: 3, sources, mappings, names: [] });
  return (line, column) => {
    const { generatedLine, originalSource, originalLine, originalColumn } = reader.findEntry(line, column);
    return generatedLine === line && originalSource !== undefined
      ? { source: sources.indexOf(originalSource), line: originalLine, column: originalColumn }
      : undefined;
  };
}

const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';

/** The sign comes first, and then five bits a digit. A digit's sixth bit says that another follows. */
function toBase64Vlq(number: number): string {
  let text = '';
  let rest = Math.abs(number) * 2 + (number < 0 ? 1 : 0);
  for (; rest >= 32; rest >>= 5) text += DIGITS[32 + (rest & 31)];
  return text + DIGITS[rest];
}

/** Gives the function that turns an offset in `code` into a line and a column. */
function locateIn(code: string): (offset: number) => [line: number, column: number] {
  const starts = [0, ...Array.from(code.matchAll(/\n/g), ({ index }) => index + 1)];
  let line = 0;
  return (offset) => {
    while (offset < starts[line]) line--;
    while (offset >= starts[line + 1]) line++;
    return [line, offset - starts[line]];
  };
}

/** The map of `pieces`, which were cut from `code`. It leads to the sources of `earlier`, through its mappings if it has any. */
export function createMap(pieces: readonly Piece[], earlier: RawMap, code: string): RawMap {
  const locate = locateIn(code);
  const trace = traceThrough(earlier);
  const lines: string[][] = [[]];
  /** Each field of a segment is written as its change since the segment before. */
  let previous = [0, 0, 0, 0];
  /** Where the piece at hand starts, from the start of the line at hand. */
  let pieceColumn = 0;
  for (const { text, origin, isCopy } of pieces) {
    for (const { 0: token, index } of text.matchAll(isCopy ? /[\w$]+|\S|\n/g : /\S[^\n]*|\n/g)) {
      if (token === '\n') {
        lines.push([]);
        pieceColumn = -index - 1;
        previous[0] = 0;
        continue;
      }
      const place = trace(...locate(isCopy ? origin + index : origin));
      if (!place) continue;
      const fields = [pieceColumn + index, place.source, place.line, place.column];
      lines[lines.length - 1].push(fields.map((field, i) => toBase64Vlq(field - previous[i])).join(''));
      previous = fields;
    }
    pieceColumn += text.length;
  }
  const { sourceRoot, sources, sourcesContent } = earlier;
  return { version: 3, sourceRoot, sources, sourcesContent, names: [], mappings: lines.join(';') };
}
