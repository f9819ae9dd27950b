// Decodes chunks of text or bytes into text. The result does not depend on where the chunks are split.
import { tagOf } from '../../engine/intrinsics.js';
import { mismatch } from '../../protocol/errors.js';
import { createByteDecoder } from './byte-decoder.js';
import type { ByteDecoder } from './utf8-decoder.js';

export interface Decoder {
  /**
   * `decode` and `end` never throw for invalid bytes. If the decoder was created with `fatal`, they return the text
   * before those bytes and set `refusedBy`.
   */
  decode(chunk: unknown): string;
  end(): string;
  /** The name of the encoding in which the bytes were invalid. This is `undefined` until that happens. */
  refusedBy: string | undefined;
}

const BYTE_ORDER_MARKS = [
  { encoding: 'utf-8', bytes: [0xef, 0xbb, 0xbf] },
  { encoding: 'utf-16le', bytes: [0xff, 0xfe] },
  { encoding: 'utf-16be', bytes: [0xfe, 0xff] },
];

const LINE_FEED = 10;

/** The last byte of U+FFFD in each encoding that has it: UTF-8, UTF-16 in either order, and gb18030. */
const REPLACEMENT_ENDS = [0xbd, 0xff, 0xfd, 0x37];

function toBytes(chunk: unknown): Uint8Array {
  if (ArrayBuffer.isView(chunk)) return new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength);
  if (tagOf(chunk).endsWith('ArrayBuffer')) return new Uint8Array(chunk as ArrayBuffer);
  throw mismatch('lines', 'each chunk', 'a string or bytes', chunk);
}

function join(first: Uint8Array, second: Uint8Array): Uint8Array {
  const both = new Uint8Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}

/**
 * Feeds valid bytes to `decoder` and discards the text. The decoder needs them only to track a character that is split
 * across chunks. A line feed resets a UTF-8 decoder, so the bytes between the first and the last line feed are skipped.
 */
function advanceDecoder(decoder: ByteDecoder, bytes: Uint8Array): void {
  const first = decoder.encoding === 'utf-8' ? bytes.indexOf(LINE_FEED) : -1;
  const needed =
    first < 0 ? bytes : join(bytes.subarray(0, first), bytes.subarray(bytes.lastIndexOf(LINE_FEED)));
  decoder.decode(needed, { stream: true });
}

export function createDecoder(encoding: string, fatal: boolean): Decoder {
  const none = new Uint8Array(0);
  /** The first bytes of the input, held back while they could still be the start of a byte-order mark. */
  let head: Uint8Array | undefined = none;
  let lenient: ByteDecoder | undefined;
  /**
   * `strict` only checks the bytes. `lenient` produces the text, because a decoder that throws loses the text
   * before the invalid bytes.
   */
  let strict: ByteDecoder | undefined;

  /**
   * Returns the part of `text` before the first invalid bytes. `lenient` decoded `text` from `bytes`, and wrote U+FFFD
   * for invalid bytes. The input may also contain a real U+FFFD, which is kept.
   */
  function cutAtBadBytes(text: string, bytes: Uint8Array, stream: boolean): string {
    let validLength = 0;
    let start = 0;
    try {
      // The bytes are cut after every byte that could end a real U+FFFD, so a real one can only come last in a piece.
      // In the piece that throws, the first U+FFFD therefore marks the invalid bytes.
      for (let end = 1; end < bytes.length; end++) {
        if (!REPLACEMENT_ENDS.includes(bytes[end - 1])) continue;
        validLength += strict!.decode(bytes.subarray(start, end), { stream: true }).length;
        start = end;
      }
      strict!.decode(bytes.subarray(start), { stream });
      return text;
    } catch {
      decoder.refusedBy = strict!.encoding;
      return text.slice(0, text.indexOf('\ufffd', validLength));
    }
  }

  function decodeBytes(given: Uint8Array, stream: boolean): string {
    let bytes = given;
    if (head) {
      bytes = join(head, given);
      const mark = BYTE_ORDER_MARKS.find((each) =>
        each.bytes.every((byte, i) => i >= bytes.length || byte === bytes[i]),
      );
      const isCutShort = mark && bytes.length < mark.bytes.length;
      head = isCutShort && stream ? bytes : undefined;
      if (head) return '';
      const chosen = mark && !isCutShort ? mark.encoding : encoding;
      lenient = createByteDecoder(chosen, false);
      if (fatal) strict = createByteDecoder(chosen, true);
    }
    // The bytes are always decoded with `stream: true`, and a separate call flushes the decoder. Without that option,
    // some versions of Node decode windows-1252 as Latin-1.
    const text = lenient!.decode(bytes, { stream: true }) + (stream ? '' : lenient!.decode(none, { stream }));
    if (strict && text.includes('\ufffd')) return cutAtBadBytes(text, bytes, stream);
    if (strict) advanceDecoder(strict, bytes);
    return text;
  }

  const decoder: Decoder = {
    decode(chunk) {
      if (typeof chunk !== 'string') return decodeBytes(toBytes(chunk), true);
      // A character cannot start in bytes and continue in a string, so any pending bytes are flushed first.
      const rest = chunk && decoder.end();
      return decoder.refusedBy ? rest : rest + chunk;
    },
    end: () => (head === none ? '' : decodeBytes(none, false)),
    refusedBy: undefined,
  };
  return decoder;
}
