import { readOptions, requireLimit } from '../../protocol/arguments.js';
import { mismatch } from '../../protocol/errors.js';
import { DONE, isDone, Yield, type Mark } from '../../protocol/rule.js';
import { fetchNext } from '../protocol/open.js';
import { createProducerRecord, type AsyncRecord } from '../protocol/record.js';
import { createAsyncState, type AsyncState } from '../protocol/state.js';
import { startAsync } from '../protocol/start.js';
import type { AsyncHelper, AsyncInput } from '../protocol/types.js';
import { isEncoding } from '../text/byte-decoder.js';
import { createDecoder } from '../text/decoder.js';
import { createLineSplitter } from '../text/line-splitter.js';

export type Chunk = string | ArrayBufferView | ArrayBufferLike;

export type LinesOptions = {
  /** A name that `TextDecoder` knows. A byte-order mark overrules it. */
  readonly encoding?: string | undefined;
  /** If true, bytes that are invalid in the encoding are an error. If false, they become U+FFFD. */
  readonly fatal?: boolean | undefined;
  /** The text that ends a line, instead of `\n`, `\r\n` or `\r`. */
  readonly separator?: string | undefined;
  /** The length of the longest line allowed, in UTF-16 code units. */
  readonly maxLength?: number | undefined;
};

const DEFAULT_MAX_LENGTH = 0x4000000;

/**
 * A fast path for `next()` that returns the next line of the current chunk. If no line is ready, it returns
 * `undefined`, and the general read loop (protocol/run.ts) takes over. It does the same on an error, which that loop
 * then meets again and handles.
 */
function answerFromChunk({ inner, reader }: AsyncState): Promise<IteratorResult<unknown>> | undefined {
  try {
    const value = inner && !reader ? inner.produce!() : DONE;
    return isDone(value) ? undefined : Promise.resolve({ value, done: false });
  } catch {
    return undefined;
  }
}

/**
 * Splits a stream of text or bytes into lines, wherever its chunks are cut. A line ends at `\n`, `\r\n` or
 * `\r`, which is not included. Each line is yielded as soon as it ends, and the last needs no ending. The
 * options are:
 *
 * - `separator` is a non-empty string that ends a line instead.
 * - `encoding` is `'utf-8'` by default. A byte-order mark is dropped, and in bytes it selects UTF-8 or
 *   UTF-16 whatever this says.
 * - `fatal` is true by default, so bytes that the encoding does not allow are a `TypeError`. If it is
 *   false, they become U+FFFD.
 * - `maxLength` is the longest line allowed, which is 2^26 UTF-16 code units by default. A longer one is a
 *   `RangeError` as soon as it reaches that length.
 *
 * Either error gives the line's number, and comes after the lines before it. Reading bytes needs
 * `TextDecoder`. With a small polyfill of it that cannot stream, as on React Native, only UTF-8 can be
 * read.
 *
 * @example
 * import { lines, toArray } from 'iterfuse/async';
 * await toArray(lines(['one\r', '\ntw', Uint8Array.of(111)])); // => ['one', 'two']
 */
export function lines(source: AsyncInput<Chunk>, options?: LinesOptions): AsyncHelper<string> {
  const name = 'lines';
  return startAsync(source, name, (record) => {
    const {
      encoding = 'utf-8',
      fatal = true,
      maxLength = DEFAULT_MAX_LENGTH,
      separator,
    } = readOptions(name, options);
    if (!isEncoding(encoding)) {
      const Kind = typeof encoding === 'string' ? RangeError : TypeError;
      throw mismatch(name, 'options.encoding', 'a name that TextDecoder knows', encoding, Kind);
    }
    if (typeof fatal !== 'boolean') throw mismatch(name, 'options.fatal', 'a boolean', fatal);
    requireLimit(name, 'options.maxLength', maxLength, true);
    if (separator !== undefined && (typeof separator !== 'string' || separator === ''))
      throw mismatch(name, 'options.separator', 'a string that is not empty, such as "\\0"', separator);
    const decoder = createDecoder(encoding, fatal);
    const splitter = createLineSplitter(maxLength, separator);
    let hasEnded = false;

    /** Returns the next line, or DONE. Invalid bytes throw only after the lines before them have been returned. */
    function take(): string | Mark {
      const line = splitter.take();
      if (!isDone(line) || !decoder.refusedBy) return line;
      throw new TypeError(
        `lines: line ${splitter.lineNumber()} is not valid ${decoder.refusedBy}; set options.encoding, or options.fatal to false`,
      );
    }

    function open(chunk: unknown): AsyncRecord {
      splitter.push(decoder.decode(chunk));
      return createProducerRecord(name, take);
    }

    function flush(): string | Mark {
      if (!hasEnded) splitter.push(decoder.end());
      hasEnded = true;
      const line = take();
      return isDone(line) ? splitter.takeRest() || DONE : line;
    }

    const state = createAsyncState(fetchNext(record), { yields: Yield.ItemsOfResult, flush }, open);
    state.answerAtOnce = answerFromChunk;
    return state;
  });
}
