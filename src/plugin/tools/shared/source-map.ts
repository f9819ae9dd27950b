// Builds the source map of a rewritten file from its "pieces": runs of output text, each either copied from the input
// or generated (see rewrite-text.ts). Lines and columns count from 0.
import remapping, { type SourceMapInput } from '@jridgewell/remapping';
import type { RawMap } from '../../plan/originals.js';
import type { Piece } from './rewrite-text.js';

type Segment = [column: number, source: 0, originalLine: number, originalColumn: number];

/** Returns the function that turns an offset in `code` into a line and a column. */
function locateIn(code: string): (offset: number) => [line: number, column: number] {
  const starts = [0, ...Array.from(code.matchAll(/\n/g), ({ index }) => index + 1)];
  let line = 0;
  return (offset) => {
    while (offset < starts[line]) line--;
    while (offset >= starts[line + 1]) line++;
    return [line, offset - starts[line]];
  };
}

/** Returns the mappings for each output line. Copied text gets one mapping per token, generated text one per line. */
function toSegments(pieces: readonly Piece[], code: string): Segment[][] {
  const locate = locateIn(code);
  const lines: Segment[][] = [[]];
  let [offset, lineStart] = [0, 0];
  for (const { text, origin, isCopy } of pieces) {
    for (const { 0: token, index } of text.matchAll(isCopy ? /[\w$]+|\S|\n/g : /\S[^\n]*|\n/g)) {
      if (token === '\n') {
        lines.push([]);
        lineStart = offset + index + 1;
      } else
        lines[lines.length - 1].push([
          offset + index - lineStart,
          0,
          ...locate(isCopy ? origin + index : origin),
        ]);
    }
    offset += text.length;
  }
  return lines;
}

/**
 * Returns the source map from the output (`pieces`) to the input `code`, whose file name is `source`. If `code` has its
 * own map, `earlier`, the two are composed, so that the result points at the original sources.
 */
export function createMap(
  pieces: readonly Piece[],
  code: string,
  source: string,
  earlier: RawMap | undefined,
): RawMap {
  const own = {
    version: 3,
    names: [],
    sources: [source],
    sourcesContent: [code],
    mappings: toSegments(pieces, code),
  };
  const encode = (...maps: object[]): RawMap => {
    const { names, sources, sourcesContent, mappings } = remapping(maps as SourceMapInput[], () => null);
    return { version: 3, names, sources, sourcesContent, mappings: mappings as string };
  };
  try {
    return earlier?.mappings ? encode(own, { names: [], ...earlier }) : encode(own);
  } catch {
    // A broken map from an earlier transform must not fail the build.
    return encode(own);
  }
}
