// Chooses a decoder for bytes. That is the global `TextDecoder`, or our own UTF-8 decoder if the global one is a
// polyfill that cannot decode in chunks.
import { excerpt } from '../../protocol/errors.js';
import { createUtf8Decoder, type ByteDecoder } from './utf8-decoder.js';

declare const TextDecoder: new (
  encoding: string,
  options?: { fatal: boolean; ignoreBOM: boolean },
) => ByteDecoder;

const UTF8_NAMES = ['utf-8', 'utf8', 'unicode-1-1-utf-8'];

/**
 * Whether `name` is an encoding that `TextDecoder` knows. If the engine has no `TextDecoder`, any string passes,
 * because the input may consist of strings that need no decoding.
 */
export function isEncoding(name: unknown): boolean {
  try {
    return typeof name === 'string' && (typeof TextDecoder !== 'function' || !!new TextDecoder(name));
  } catch {
    return false;
  }
}

/**
 * Whether `TextDecoder` can decode a character whose bytes are split across two chunks. Small polyfills cannot: they
 * ignore or reject the `stream` and `fatal` options.
 */
function canDecodeInChunks(): boolean {
  try {
    const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
    const decode = (byte: number): string => decoder.decode(Uint8Array.of(byte), { stream: true });
    return decode(0xc3) + decode(0xa9) === '\xe9';
  } catch {
    return false;
  }
}

export function createByteDecoder(encoding: string, fatal: boolean): ByteDecoder {
  if (typeof TextDecoder !== 'function')
    throw new TypeError(
      'lines: this engine has no TextDecoder, which bytes need; load a polyfill, or pass strings',
    );
  if (canDecodeInChunks()) return new TextDecoder(encoding, { fatal, ignoreBOM: true });
  if (UTF8_NAMES.includes(encoding.trim().toLowerCase())) return createUtf8Decoder(fatal);
  throw new TypeError(
    `lines: this engine's TextDecoder cannot read ${excerpt(encoding)} in chunks; load a full polyfill, or pass strings`,
  );
}
