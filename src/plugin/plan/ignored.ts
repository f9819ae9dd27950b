// Finds the code that an `iterfuse-ignore` comment keeps as it is written.
import type { types } from '@babel/core';
import type { Api, Path } from '../find/types.js';
import { reasons, type Reason } from './reasons.js';

const MARKER = 'iterfuse-ignore';

export type Range = NonNullable<types.Node['loc']>;

/** Matches a comment in which a line starts with the marker, after any slashes and stars. */
const MARKER_LINE = /^[ \t*!/@]*iterfuse-ignore/m;

const isMarker = ({ value }: types.Comment): boolean => MARKER_LINE.test(value);

const isMarked = ({ leadingComments }: types.Node): boolean => !!leadingComments?.some(isMarker);

/** Call this before any plugin runs. React Compiler rebuilds a function without its comments, but keeps its positions. */
export function findMarkedRanges({ types }: Api, file: types.File): Range[] {
  const ranges: Range[] = [];
  if (file.comments?.some(isMarker))
    types.traverseFast(file, (node) => void (isMarked(node) && node.loc && ranges.push(node.loc)));
  return ranges;
}

const isInOrder = (first: Range['start'], second: Range['start']): boolean =>
  (first.line - second.line || first.column - second.column) <= 0;

export const isUnderMarker = (path: Path, ranges: readonly Range[]): boolean =>
  !!path.find(
    ({ node }) =>
      isMarked(node) ||
      ranges.some(
        ({ start, end }) => node.loc && isInOrder(start, node.loc.start) && isInOrder(node.loc.end, end),
      ),
  );

/** Matches the comments at the start of a file, or at the start of a component's script. */
const HEADER = /(?:^(?:#!.*)?|<script[^>]*>)(?:\s*(?:\/\/.*|\/\*[^]*?\*\/))+/g;

const startsWithMarker = (text: string): boolean =>
  (text.match(HEADER) ?? []).some((header) => MARKER_LINE.test(header.replace(/^<[^>]*>/, '')));

/** Matches what compilers put above a file's first comment: their helpers, the JSX runtime and CommonJS exports. */
const GENERATED =
  /^(import \{[^}]*\b_\w|(var|const|function) (_\w|jsx_|tslib_)|(Object\.defineProperty|_export)\(exports|exports\.([\w$]+) = (\5|.*void 0);)/;

/** Whether a marker stands above all that the user wrote. Without a source map, this is the only way to tell. */
function isMarkedAtTop({ directives, body }: types.Program, code: string): boolean {
  const statements = [...directives, ...body];
  const mayBeGenerated = (node: types.Node): boolean =>
    node.type === 'Directive'
      ? node.value.value === 'use strict'
      : GENERATED.test(code.slice(node.start!, node.end!));
  const firstMarked = statements.findIndex(isMarked);
  return firstMarked >= 0 && statements.slice(0, firstMarked).every(mayBeGenerated);
}

const countMarkers = (text: string): number => text.split(MARKER).length;

/** Why no chain of the file may be fused. `code` is what Babel was given, and `originals` what it was made from. */
export function findFileMarker(
  program: types.Program,
  code: string,
  originals: readonly string[][],
): Reason | undefined {
  if (isMarkedAtTop(program, code) || originals.flat().some(startsWithMarker)) return reasons.fileMarked;
  // Once a marker is gone, nobody can tell which statement it stood before.
  const hasLostMarker = originals.some((texts) => countMarkers(code) < countMarkers(texts.join('\n')));
  return code && hasLostMarker ? reasons.markerDropped : undefined;
}
