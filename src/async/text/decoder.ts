// From chunks of text or bytes to text, the same wherever they are cut.
import { tagOf } from '../../engine/intrinsics.js';
import { mismatch } from '../../protocol/errors.js';
import { createByteDecoder } from './byte-decoder.js';
import type { ByteDecoder } from './utf8-decoder.js';

export interface Decoder {
  /** Both give the text up to the first bytes that are refused. */
  decode(chunk: unknown): string;
  end(): string;
  /** The encoding in use, once it has refused some bytes. */
  refusedBy: string | undefined;
}

const MARKS = [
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

/** Brings `decoder` past valid bytes. UTF-8 holds nothing over a line feed, so it may skip from the first to the last. */
function keepUp(decoder: ByteDecoder, bytes: Uint8Array): void {
  const first = decoder.encoding === 'utf-8' ? bytes.indexOf(LINE_FEED) : -1;
  const needed =
    first < 0 ? bytes : join(bytes.subarray(0, first), bytes.subarray(bytes.lastIndexOf(LINE_FEED)));
  decoder.decode(needed, { stream: true });
}

export function createDecoder(encoding: string, fatal: boolean): Decoder {
  const none = new Uint8Array(0);
  /** The first bytes, while they may yet be a byte-order mark. */
  let head: Uint8Array | undefined = none;
  let lenient: ByteDecoder | undefined;
  /** It follows the lenient one, as a decoder that throws loses the text before the bad bytes. */
  let strict: ByteDecoder | undefined;

  /** The start of `text`, which the lenient one made of `bytes`, up to the first U+FFFD that stands for bad bytes. */
  function cutAtBadBytes(text: string, bytes: Uint8Array, stream: boolean): string {
    let validLength = 0;
    let start = 0;
    try {
      // In pieces that end after each true U+FFFD, so that the piece that fails has none before its bad bytes.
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
      const mark = MARKS.find((each) =>
        each.bytes.every((byte, i) => i >= bytes.length || byte === bytes[i]),
      );
      const isCutShort = mark && bytes.length < mark.bytes.length;
      head = isCutShort && stream ? bytes : undefined;
      if (head) return '';
      const chosen = mark && !isCutShort ? mark.encoding : encoding;
      lenient = createByteDecoder(chosen, false);
      if (fatal) strict = createByteDecoder(chosen, true);
    }
    // Always as a stream: some versions of Node otherwise take windows-1252 for Latin-1.
    const text = lenient!.decode(bytes, { stream: true }) + (stream ? '' : lenient!.decode(none, { stream }));
    if (strict && text.includes('\ufffd')) return cutAtBadBytes(text, bytes, stream);
    if (strict) keepUp(strict, bytes);
    return text;
  }

  const decoder: Decoder = {
    decode(chunk) {
      if (typeof chunk !== 'string') return decodeBytes(toBytes(chunk), true);
      // No character goes on from bytes into text.
      const rest = chunk && decoder.end();
      return decoder.refusedBy ? rest : rest + chunk;
    },
    end: () => (head === none ? '' : decodeBytes(none, false)),
    refusedBy: undefined,
  };
  return decoder;
}
