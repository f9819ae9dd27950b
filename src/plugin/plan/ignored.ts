// Handles `// iterfuse-ignore` comments ("markers"), which tell the plugin to leave a statement or a file unchanged. A
// compiler that runs earlier may drop a marker, or move code away from it. If that may have happened, the plugin leaves
// the whole file unchanged.
import type { types } from '@babel/core';
import { isInOrder } from '../find/syntax.js';
import type { Api, Chain, Path } from '../find/types.js';
import { readOriginals, type SourceFile } from './originals.js';
import { reasons, type Reason } from './reasons.js';

const MARKER = 'iterfuse-ignore';

export type Range = NonNullable<types.Node['loc']>;

/** Matches a comment in which a line starts with the marker, after any slashes and stars. */
const MARKER_LINE = /^[ \t*!/@]*iterfuse-ignore/m;

const isMarker = ({ value }: types.Comment): boolean => MARKER_LINE.test(value);

const isMarked = ({ leadingComments }: types.Node): boolean => !!leadingComments?.some(isMarker);

/**
 * Returns the source range of each node that follows a marker. Call this before any Babel plugin runs, because React
 * Compiler rebuilds functions without their comments. The rebuilt nodes keep their source positions, so the ranges
 * still show which nodes were marked.
 */
export function findMarkedRanges({ types }: Api, file: types.File): Range[] {
  const ranges: Range[] = [];
  if (file.comments?.some(isMarker))
    types.traverseFast(file, (node) => void (isMarked(node) && node.loc && ranges.push(node.loc)));
  return ranges;
}

const isInRange = ({ loc }: types.Node, { start, end }: Range): boolean =>
  !!loc && isInOrder(start, loc.start) && isInOrder(loc.end, end);

export const isUnderMarker = (path: Path, ranges: readonly Range[]): boolean =>
  !!path.find(({ node }) => isMarked(node) || ranges.some((range) => isInRange(node, range)));

/** Matches the comments at the start of a file, or just after the `<script>` tag of a Vue or Svelte component. */
const HEADER = /(?:^(?:#!.*)?|<script[^>]*>)(?:\s*(?:\/\/.*|\/\*[^]*?\*\/))+/g;

const startsWithMarker = (text: string): boolean =>
  (text.match(HEADER) ?? []).some((header) => MARKER_LINE.test(header.replace(/^<[^>]*>/, '')));

/** Each pattern matches a statement that tsc, SWC or Babel may put above a file's first comment. */
const GENERATED = [
  /^"use strict"/,
  /^(import|const|var) [^]*['"](.*\/jsx(-dev)?-runtime|tslib|@swc\/helpers.*|@babel\/runtime.*)['"]/,
  /^(import \{ createElement as _|var __|var _jsxFileName|function _)/,
  /^(Object\.defineProperty|_export)\(exports/,
  /^exports\.([\w$]+) = (\1|.*void 0);/,
];

/**
 * Whether a marker comes before all the user's statements, and so covers the whole file. A compiler may have inserted
 * statements above the marker, so those are skipped. We cannot just look at the top of the user's original text,
 * because compiled code may come without a source map.
 */
function isMarkedAtTop({ directives, body }: types.Program, code: string): boolean {
  const statements = [...directives, ...body];
  const mayBeGenerated = ({ start, end }: types.Node): boolean =>
    GENERATED.some((pattern) => pattern.test(code.slice(start!, end!)));
  const firstMarked = statements.findIndex(isMarked);
  return firstMarked >= 0 && statements.slice(0, firstMarked).every(mayBeGenerated);
}

const countMarkers = (text: string): number => text.split(MARKER).length;

/**
 * Whether the marker starts with `/*!`. Users write it that way for the tsx compiler, which keeps such comments. The
 * plugin takes the `!` as the user's promise that compiling has not separated the marker from its statement.
 */
const isTrusted = ({ value }: types.Comment): boolean => value.startsWith('!');

/**
 * Returns a reason if the whole file must stay unchanged because of a marker. `marked` is the result of
 * `findMarkedRanges`.
 */
export function findFileMarker(
  program: Path<types.Program>,
  file: SourceFile,
  marked: readonly Range[],
  chains: readonly Chain[],
): Reason | undefined {
  const { code } = file;
  const originals = readOriginals(file);
  if (isMarkedAtTop(program.node, code) || originals.flat().some(startsWithMarker)) return reasons.fileMarked;
  // `originals` holds the file's earlier versions, from before other compilers ran. If one has more markers than
  // `code`, a compiler has dropped some. We cannot tell which statements they covered, so no chain is safe to change.
  if (originals.some((texts) => countMarkers(code) < countMarkers(texts.join('\n'))))
    return reasons.markerDropped;
  // If the file has an earlier version, a compiler has changed it. Transpiling a class or an async function moves code,
  // and may leave a marker behind.
  const markers = (program.parent as types.File).comments?.filter(isMarker) ?? [];
  if (originals.length > 0 && !markers.every(isTrusted)) return reasons.markerMayHaveMoved;
  const covering = marked.filter((range) => chains.some(({ end }) => isInRange(end.node, range)));
  return covering.length < markers.length ? reasons.markerCoversNothing : undefined;
}
