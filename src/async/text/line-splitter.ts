import { DONE, type Mark } from '../../protocol/rule.js';

export interface LineSplitter {
  /** Adds the next chunk of text. Call this only when `take` has used up the previous chunk. */
  push(text: string): void;
  /** Returns the next complete line, or DONE if more text is needed. */
  take(): string | Mark;
  /** Returns the text after the last line ending. Call this when the input has ended. */
  takeRest(): string;
  /** Returns the number of the current line, counted from 1. */
  lineNumber(): number;
}

const BYTE_ORDER_MARK = 0xfeff;
const LINE_FEED = 10;

/**
 * An unfinished line is stored as one piece per chunk. Many short strings waste memory, so this many are joined into
 * one.
 */
const MAX_PIECES = 1024;

/**
 * Splits text at `separator`, or by default at `\n`, `\r\n` and `\r`. Each line is built only from the chunks that
 * contain it, so a line that the user keeps does not keep other chunks in memory.
 */
export function createLineSplitter(maxLength: number, separator: string | undefined): LineSplitter {
  let text = '';
  let position = 0;
  /**
   * The cached positions of the next `\n` and `\r`, or `text.length` if there is none. Each is valid until `position`
   * passes it.
   */
  let feedAt = -1;
  let returnAt = -1;
  /** A character to skip if it comes next: a byte-order mark at the start, or `\n` after `\r`. */
  let ignored: number | undefined = BYTE_ORDER_MARK;
  /** The part of the current line that came in earlier chunks is `joined`, followed by `pieces`. */
  let joined = '';
  let pieces: string[] = [];
  let restLength = 0;
  /** The tail of the previous chunk, if that tail could be the start of a separator. */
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

  /**
   * Returns the index of the next separator, or the end of `text` if there is none. A separator may be split across two
   * chunks, so a tail of `text` that could start one is first moved to `undecided`.
   */
  function findSeparator(wanted: string): number {
    const index = find(wanted);
    if (index < text.length) return index;
    let start = Math.max(position, text.length - wanted.length + 1);
    while (!wanted.startsWith(text.slice(start))) start++;
    // If `take` throws, the `lines` helper calls it again and must get the same error. So check the length before
    // changing `text`.
    refuseIfLong(start - position);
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
