// The code that an `iterfuse-ignore` comment keeps as it is written.
import type { types } from '@babel/core';
import type { Api, Path } from '../types.js';

const MARKER = 'iterfuse-ignore';

export type Range = NonNullable<types.Node['loc']>;

const withoutDecoration = (line: string): string =>
  line && ' \t*!/@'.includes(line[0]) ? withoutDecoration(line.slice(1)) : line;

/** A line of the comment starts with the marker, after any stars. */
const isMarker = ({ value }: types.Comment): boolean =>
  value.includes(MARKER) &&
  value.split('\n').some((line) => withoutDecoration(line.trim()).startsWith(MARKER));

const isMarked = ({ leadingComments }: types.Node): boolean => !!leadingComments?.some(isMarker);

/** Read before any plugin runs, since React Compiler rebuilds a function without its comments. It keeps the places. */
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

const countMarkers = (text: string): number => text.split(MARKER).length;

/** Why no chain of the file may be fused. `code` is what Babel was given, and `saved` what is on the disk. */
export function findFileMarker(program: types.Program, code: string, saved: string): string | undefined {
  // The comments before the first statement or directive, among which may be a licence.
  if (isMarked(program.directives[0] ?? program.body[0])) return `the file is marked ${MARKER}`;
  // Nobody can tell any more which statement it stood before.
  return code && countMarkers(code) < countMarkers(saved)
    ? `an earlier tool has dropped an ${MARKER} comment`
    : undefined;
}
