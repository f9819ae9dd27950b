import { execFileSync, spawn } from 'node:child_process';
import { expect } from 'chai';
import fc from 'fast-check';
import { first, forEach, lines, toArray } from '../../src/async/index.js';
import { createUtf8Decoder } from '../../src/async/text/utf8-decoder.js';
import {
  asyncSpy,
  forbidUnhandledRejections,
  manualSource,
  rejectionOf,
  settle,
  stateOf,
} from '../support/async-spy.js';
import { seeded } from '../support/random-stages.js';
import { loadInRealm } from '../support/realm.js';
import { outcomeOf } from '../support/spy.js';

const utf16be = (text) => Buffer.from(text, 'utf16le').swap16();
const forms = {
  text: (text) => [text],
  'text with a mark': (text) => [`\ufeff${text}`],
  'UTF-8': (text) => [Buffer.from(text)],
  'UTF-8 with a mark': (text) => [Buffer.from(`\ufeff${text}`), { encoding: 'windows-1252' }],
  'UTF-16LE with a mark': (text) => [Buffer.from(`\ufeff${text}`, 'utf16le')],
  'UTF-16BE with a mark': (text) => [utf16be(`\ufeff${text}`), { fatal: false }],
  'UTF-16BE by name': (text) => [utf16be(text), { encoding: 'utf-16be' }],
};

const texts = fc.string({
  unit: fc.constantFrom('a', 'é', '€', '😀', '\ufffd', '\u0a0d', '\n', '\r', '\r\n'),
  maxLength: 12,
});
const cutLists = fc.array(fc.nat(3), { maxLength: 40, size: 'max' });

function cut(whole, lengths) {
  let start = 0;
  return [...lengths, Infinity].map((length) => whole.slice(start, (start += length)));
}

/** The lines, and then the error's message if there is one. */
async function read(chunks, options) {
  const all = [];
  try {
    for await (const line of lines(chunks, options)) all.push(line);
  } catch (error) {
    all.push(String(error));
  }
  return all;
}

describe('lines', () => {
  forbidUnhandledRejections();

  for (const [form, encode] of Object.entries(forms)) {
    it(`gives the same for ${form}, wherever it is cut`, async () => {
      const property = fc.asyncProperty(texts, cutLists, async (text, lengths) => {
        const [whole, options] = encode(text);
        const expected = text.split(/\r\n|\n|\r/);
        if (expected.at(-1) === '') expected.pop();
        expect(await read(cut(whole, lengths), options)).to.deep.equal(expected);
      });
      await fc.assert(property, { ...seeded, numRuns: 300 });
    });
  }

  it('gives the same lines and the same error for any bytes, wherever they are cut', async () => {
    const bytes = fc.array(fc.constantFrom(0, 10, 13, 97, 0xef, 0xbb, 0xbf, 0xbd, 0xff, 0xfe, 0xd8, 0xdc), {
      maxLength: 10,
    });
    const property = fc.asyncProperty(bytes, cutLists, fc.boolean(), async (list, lengths, fatal) => {
      const options = { fatal, maxLength: 4 };
      const whole = Uint8Array.from(list);
      expect(await read(cut(whole, lengths), options)).to.deep.equal(await read([whole], options));
      // A consumer reads through the runner, where `next` may take a short cut.
      const all = [];
      await forEach(lines([whole], options), (line) => all.push(line)).catch((error) =>
        all.push(String(error)),
      );
      expect(all).to.deep.equal(await read([whole], options));
    });
    await fc.assert(property, seeded);
  });

  it('refuses bytes that the encoding does not allow, after the lines before them, and closes the source', async () => {
    const bytes = Buffer.from('one\ncaf\xe9 \x80\nthree', 'latin1');
    const message = (line) =>
      `TypeError: lines: line ${line} is not valid utf-8; set options.encoding, or options.fatal to false`;
    const source = asyncSpy([bytes, bytes]);
    expect([await read(source), source.closes]).to.deep.equal([['one', message(2)], 1]);
    expect(await read([bytes], { fatal: false })).to.deep.equal(['one', 'caf\ufffd \ufffd', 'three']);
    expect(await read([bytes], { encoding: 'windows-1252' })).to.deep.equal(['one', 'café €', 'three']);
    for (const rest of [[], ['\n']])
      expect(await read([Uint8Array.of(0xe2, 0x82), ...rest])).to.deep.equal([message(1)]);
    expect(await read([Uint8Array.of(0xff)], { encoding: 'windows-1252' })).to.deep.equal(['ÿ']);
  });

  it('refuses a long line that ends in part of a separator, also when it is read by hand', async () => {
    const items = lines(['a\r\nx\r\r', '\n'], { separator: '\r\n', maxLength: 1 });
    expect((await items.next()).value).to.equal('a');
    expect(await rejectionOf(items.next())).to.be.an.instanceOf(RangeError);
  });

  it('splits at a separator as a string does, wherever it is cut, and holds the lines to maxLength', async () => {
    const someText = (minLength, maxLength) =>
      fc.string({ unit: fc.constantFrom('a', 'a', 'b', '\n', '\0', '😀', '\ufffd'), minLength, maxLength });
    const encodings = fc.constantFrom(...Object.values(forms));
    const property = fc.asyncProperty(
      someText(0, 14),
      someText(1, 3),
      encodings,
      cutLists,
      async (text, separator, encode, lengths) => {
        const [whole, options] = encode(text);
        const expected = text.split(separator);
        if (expected.at(-1) === '') expected.pop();
        const long = expected.findIndex((line) => line.length > 6);
        if (long >= 0)
          expected.splice(
            long,
            Infinity,
            `RangeError: lines: line ${long + 1} is longer than options.maxLength, which is 6`,
          );
        expect(await read(cut(whole, lengths), { ...options, separator, maxLength: 6 })).to.deep.equal(
          expected,
        );
      },
    );
    await fc.assert(property, { ...seeded, numRuns: 3000 });
  });

  it('gives the records before bad bytes, also those with a true U+FFFD, and each as soon as it ends', async () => {
    const bytes = Buffer.concat([Buffer.from('a;\ufffd;b;c'), Uint8Array.of(0xc0), Buffer.from(';d')]);
    expect(await read([bytes], { separator: ';' })).to.deep.equal([
      'a',
      '\ufffd',
      'b',
      'TypeError: lines: line 4 is not valid utf-8; set options.encoding, or options.fatal to false',
    ]);
    expect(await read([Uint8Array.of(97, 0xe2)], { separator: '\ufffd', fatal: false })).to.deep.equal(['a']);
    const source = manualSource();
    const result = first(lines(source, { separator: '\n\n' }));
    await source.give('a\nb\n');
    await source.give('\n');
    expect(await stateOf(result)).to.equal('a\nb');
  });

  it("splits a child process's output at NUL", async () => {
    const program = 'for (let i = 0; i < 50000; i++) process.stdout.write(`é\\n${i}\\0`)';
    const names = await toArray(lines(spawn(process.execPath, ['-e', program]).stdout, { separator: '\0' }));
    expect(names).to.deep.equal(Array.from({ length: 50_000 }, (_, i) => `é\n${i}`));
  });

  it('drops only the first byte-order mark', async () => {
    for (const chunks of [['\ufeff\ufeffa'], ['\ufeff', '\ufeffa'], [Buffer.from('\ufeff\ufeffa')]])
      expect(await read(chunks)).to.deep.equal(['\ufeffa']);
  });

  it('takes any view or buffer, also one that the source fills again, and nothing else', async () => {
    const { buffer } = Uint8Array.of(97, 98, 10, 99);
    expect(await read([buffer, new DataView(buffer, 1, 2), new Uint16Array(buffer, 0, 1)])).to.deep.equal([
      'ab',
      'cb',
      'ab',
    ]);
    function* refilling(one = new Uint8Array(1)) {
      for (one[0] of Buffer.from('\ufeffé')) yield one;
    }
    expect(await read(refilling())).to.deep.equal(['é']);
    expect(await read(Buffer.from('a'))).to.deep.equal([
      'TypeError: lines: each chunk must be a string or bytes, got 97',
    ]);
  });

  it('yields a line as soon as its end arrives, also a \\r or a first byte', async () => {
    for (const [chunk, line] of [
      ['a\r', 'a'],
      [Uint8Array.of(10), ''],
    ]) {
      const source = manualSource();
      const result = first(lines(source));
      await source.give(chunk);
      expect(await stateOf(result)).to.equal(line);
    }
  });

  it('refuses a line as soon as it is over maxLength, and an endless one by default', async () => {
    const source = asyncSpy(['abc\nab', 'c', 'd', 'never']);
    expect(await read(source, { maxLength: 3 })).to.deep.equal([
      'abc',
      'RangeError: lines: line 2 is longer than options.maxLength, which is 3',
    ]);
    expect([source.reads, source.closes]).to.deep.equal([3, 1]);
    const value = 'x'.repeat(2 ** 20);
    expect((await rejectionOf(first(lines({ next: () => ({ value }) })))).message).to.include(
      `which is ${2 ** 26}`,
    );
  });

  it('joins a long line from small chunks', async () => {
    const chunks = Array.from({ length: 5000 }, (_, i) => String(i));
    expect(await toArray(lines([...chunks, '\nend']))).to.deep.equal([chunks.join(''), 'end']);
  });

  it('lets a kept line hold only its own chunks alive', () => {
    // 200 chunks of 1 MB, each cut inside a line. A line that held its predecessors would hold them all.
    const program = `import { chain } from 'iterfuse/async';
      const chunks = chain(Array(200).keys()).map((n) => Buffer.from('rest of a line\\n' + String(n % 10).repeat(1e6) + '\\nthe start and the '));
      const kept = await chunks.lines().filter((line, index) => index % 100 === 98).toArray();
      gc();
      console.log(JSON.stringify([kept, process.memoryUsage().heapUsed + process.memoryUsage().external]));`;
    const [kept, bytes] = JSON.parse(
      execFileSync(process.execPath, ['--expose-gc', '--input-type=module', '-e', program], {
        encoding: 'utf8',
      }),
    );
    expect(kept).to.deep.equal(Array(4).fill('the start and the rest of a line'));
    expect(bytes).to.be.below(80e6);
  });

  it('decodes UTF-8 for a TextDecoder that cannot stream just as a full one does', () => {
    const edges = [
      0, 0x7f, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc1, 0xc2, 0xdf, 0xe0, 0xed, 0xef, 0xf0, 0xf4, 0xf5,
    ];
    const property = fc.property(
      fc.array(fc.constantFrom(...edges)),
      cutLists,
      fc.boolean(),
      (list, lengths, fatal) => {
        const chunks = cut(Uint8Array.from(list), lengths);
        const decodeBy = (decoder) =>
          outcomeOf(() =>
            chunks.map((chunk, i) => decoder.decode(chunk, { stream: i < lengths.length })).join(''),
          ).returned;
        expect(decodeBy(createUtf8Decoder(fatal))).to.equal(
          decodeBy(new TextDecoder('utf-8', { fatal, ignoreBOM: true })),
        );
      },
    );
    fc.assert(property, { ...seeded, numRuns: 5000 });
    const long = 'aé€😀'.repeat(1e5);
    expect(createUtf8Decoder(true).decode(Buffer.from(long), { stream: false })).to.equal(long);
  });

  it('reads only UTF-8 where TextDecoder refuses to stream', async () => {
    const realm = loadInRealm(
      'src/async/index.ts',
      'var TextDecoder = class { decode() { throw new Error(); } }',
    );
    realm.run(`var results, read = (encoding) => entry.first(entry.lines([[0xc3], [0xa9]].map((each) => Uint8Array.from(each)), { encoding }));
      void Promise.all(['UTF8', 'latin1'].map((name) => read(name).catch(String))).then((all) => (results = all))`);
    await settle();
    expect(realm.run('results[0]')).to.equal('é');
    expect(realm.run('results[1]')).to.include('cannot read latin1 in chunks');
  });

  it('says that bytes need TextDecoder where it is missing, and takes text there', async () => {
    const realm = loadInRealm('src/async/index.ts');
    realm.run(
      `var results; void Promise.all(['a', new Uint8Array(1)].map((chunk) => entry.first(entry.lines([chunk])).catch(String))).then((all) => (results = all))`,
    );
    await settle();
    expect(realm.run('results[0]')).to.equal('a');
    expect(realm.run('results[1]')).to.include('TypeError: lines: this engine has no TextDecoder');
  });
});
