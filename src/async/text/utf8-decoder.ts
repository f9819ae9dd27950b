// A UTF-8 decoder, for engines whose `TextDecoder` is a polyfill that cannot join a character across two chunks.

export interface ByteDecoder {
  readonly encoding: string;
  decode(bytes: Uint8Array, options: { stream: boolean }): string;
}

const REPLACEMENT_CHARACTER = 0xfffd;

/** How many code points are passed to `String.fromCodePoint` at once. Engines limit the number of arguments. */
const MAX_POINTS = 4096;

/** Implements https://encoding.spec.whatwg.org/#utf-8-decoder. A byte-order mark is kept in the text. */
export function createUtf8Decoder(fatal: boolean): ByteDecoder {
  let point = 0;
  let bytesLeft = 0;
  /** The allowed range of the next byte. It rules out overlong forms, surrogates and code points above U+10FFFF. */
  let least = 0x80;
  let greatest = 0xbf;
  const points: number[] = [];

  function refuse(): void {
    bytesLeft = 0;
    if (fatal) throw new TypeError('The bytes are not valid utf-8');
    points.push(REPLACEMENT_CHARACTER);
  }

  function readFirst(byte: number): void {
    if (byte < 0x80) return void points.push(byte);
    if (byte < 0xc2 || byte > 0xf4) return refuse();
    bytesLeft = byte < 0xe0 ? 1 : byte < 0xf0 ? 2 : 3;
    point = byte & (0x3f >> bytesLeft);
    least = byte === 0xe0 ? 0xa0 : byte === 0xf0 ? 0x90 : 0x80;
    greatest = byte === 0xed ? 0x9f : byte === 0xf4 ? 0x8f : 0xbf;
  }

  function read(byte: number): void {
    if (bytesLeft > 0 && (byte < least || byte > greatest)) refuse();
    if (bytesLeft === 0) return readFirst(byte);
    point = (point << 6) | (byte & 0x3f);
    least = 0x80;
    greatest = 0xbf;
    if (--bytesLeft === 0) points.push(point);
  }

  const takeText = (): string => String.fromCodePoint.apply(undefined, points.splice(0));

  return {
    encoding: 'utf-8',
    decode(bytes, { stream }) {
      let text = '';
      for (let i = 0; i < bytes.length; i++) {
        read(bytes[i]);
        if (points.length >= MAX_POINTS) text += takeText();
      }
      if (!stream && bytesLeft > 0) refuse();
      return text + takeText();
    },
  };
}
