import { DONE, type Mark } from '../../protocol/rule.js';

export interface LineSplitter {
  /** Gives it more text. It must have run out of the last. */
  push(text: string): void;
  /** The next line that has its end, or DONE. */
  take(): string | Mark;
  /** What follows the last line end. */
  takeRest(): string;
  /** The number of the line that it is reading, from 1. */
  lineNumber(): number;
}

const BYTE_ORDER_MARK = 0xfeff;
const LINE_FEED = 10;

/** Short pieces are joined now and then, as each would cost more memory than its text. */
const MAX_PIECES = 1024;

/** A line is cut from its own chunks alone, so one that is kept holds no others alive. With no `separator`, it ends at any line end. */
export function createLineSplitter(maxLength: number, separator: string | undefined): LineSplitter {
  let text = '';
  let position = 0;
  /** The next of each, or the text's length. Each is looked for only once it has been passed. */
  let feedAt = -1;
  let returnAt = -1;
  /** A character that does not count if it comes next. */
  let ignored: number | undefined = BYTE_ORDER_MARK;
  /** The start of the line, from earlier chunks. */
  let joined = '';
  let pieces: string[] = [];
  let restLength = 0;
  /** The end of the last text, where that may be the start of a separator. */
  let undecided = '';
  let lineNumber = 1;

  function find(character: string): number {
    const index = text.indexOf(character, position);
    return index < 0 ? text.length : index;
  }

  function findLineEnd(): number {
    if (feedAt < position) feedAt = find('\n');
    if (returnAt < position) returnAt = find('\r');
    return Math.min(feedAt, returnAt);
  }

  /** Where there is none, it sets aside what the next text may complete to one. */
  function findSeparator(wanted: string): number {
    const index = find(wanted);
    if (index < text.length) return index;
    let start = Math.max(position, text.length - wanted.length + 1);
    while (!wanted.startsWith(text.slice(start))) start++;
    undecided = text.slice(start);
    text = text.slice(0, start);
    return start;
  }

  function refuseIfLong(length: number): void {
    if (restLength + length > maxLength)
      throw new RangeError(
        `lines: line ${lineNumber} is longer than options.maxLength, which is ${maxLength}`,
      );
  }

  function takePieces(): string {
    const rest = joined + pieces.join('');
    joined = '';
    pieces = [];
    restLength = 0;
    return rest;
  }

  function keep(piece: string): void {
    restLength += piece.length;
    if (pieces.push(piece) < MAX_PIECES) return;
    joined += pieces.join('');
    pieces = [];
  }

  return {
    push(more) {
      text = undecided + more;
      undecided = '';
      position = 0;
      feedAt = returnAt = -1;
    },
    take() {
      if (position === text.length) return DONE;
      if (text.charCodeAt(position) === ignored) position++;
      ignored = undefined;
      const end = separator === undefined ? findLineEnd() : findSeparator(separator);
      refuseIfLong(end - position);
      const piece = text.slice(position, end);
      if (end === text.length) {
        position = end;
        if (piece) keep(piece);
        return DONE;
      }
      position = end + (separator === undefined ? 1 : separator.length);
      if (end === returnAt) ignored = LINE_FEED;
      lineNumber++;
      return restLength > 0 ? takePieces() + piece : piece;
    },
    takeRest() {
      refuseIfLong(undecided.length);
      const rest = takePieces() + undecided;
      undecided = '';
      return rest;
    },
    lineNumber: () => lineNumber,
  };
}
