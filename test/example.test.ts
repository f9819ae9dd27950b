import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'chai';

const run = (folder) => spawnSync(process.execPath, ['examples/file-sizes.js', folder], { encoding: 'utf8' });

describe('the example', () => {
  let folder;
  before(() => {
    folder = mkdtempSync(join(tmpdir(), 'iterfuse-example-'));
    mkdirSync(join(folder, 'b'));
    for (const [name, size] of Object.entries({ a: 1, 'b/x': 0, 'b/y': 30, c: 4 }))
      writeFileSync(join(folder, name), 'x'.repeat(size));
  });
  after(() => rmSync(folder, { recursive: true }));

  it('shows the same names and sizes with functions and with methods', () => {
    const pages = run(folder).stdout.trim().split('\n\n').slice(1);
    const rows = ['1  a', `0  ${join('b', 'x')}`, `30  ${join('b', 'y')}`, '4  c'];
    const shown = pages.map((page) =>
      page
        .split('\n')
        .slice(1)
        .map((line) => line.trim()),
    );
    expect(shown).to.deep.equal([rows, rows.slice(1), rows, rows.slice(1)]);
  });

  it('leaves out what the build of a checkout generates', () => {
    const paths = run('.').stdout.match(/(?<=^ +[\d,]+  ).*/gm);
    expect(paths).to.include.members(['.gitignore', 'tsconfig.json']);
    expect(paths.filter((path) => /^(\.cache|vite|dist)\b/.test(path))).to.deep.equal([]);
  });

  it('says what is wrong with a path that is no folder', () => {
    for (const [name, message] of Object.entries({
      a: 'is not a folder',
      missing: 'no such file or directory',
    })) {
      const { status, stderr } = run(join(folder, name));
      expect([status, stderr.trim().split('\n').length]).to.deep.equal([1, 1]);
      expect(stderr).to.include(message);
    }
  });
});

describe('the async example', () => {
  const runOn = (args, heap = 32) =>
    spawnSync(process.execPath, [`--max-old-space-size=${heap}`, 'examples/word-counts.js', ...args], {
      encoding: 'utf8',
    });
  let folder;
  before(() => (folder = mkdtempSync(join(tmpdir(), 'iterfuse-example-'))));
  after(() => rmSync(folder, { recursive: true }));

  function outputFor(text, { args = [], heap } = {}) {
    writeFileSync(join(folder, 'text'), text);
    return runOn([join(folder, 'text'), ...args], heap)
      .stdout.split('\n')
      .map((line) => line.trim())
      .filter(Boolean);
  }

  it('prints the ten commonest words and the last three lines', () => {
    const text = "a b c d e f g h i j k\r\nÉté, été! It's k.\nK?\nit's the end";
    expect(outputFor(text)).to.deep.equal([
      'Commonest words:',
      '3 k',
      '2 été',
      "2 it's",
      ...[...'abcdefg'].map((word) => `1 ${word}`),
      'Last lines:',
      "Été, été! It's k.",
      'K?',
      "it's the end",
    ]);
    expect(outputFor('')).to.deep.equal(['Commonest words:', 'Last lines:']);
  });

  it('streams a file larger than its heap, and reads one with no line breaks if that fits', () => {
    const line = `${'ab'.repeat(30)} `.repeat(10);
    for (const [separator, heap] of [
      ['\n', 32],
      ['', 512],
    ])
      expect(outputFor((line + separator).repeat(70_000), { heap })[1]).to.equal(`700000 ${'ab'.repeat(30)}`);
  });

  const text = 'café\nthé café\n';
  const expected = ['Commonest words:', '2 café', '1 thé', 'Last lines:', 'café', 'thé café'];

  it('reads UTF-16, any line ends, and the encoding that it is told', () => {
    const marked = Buffer.from(`\ufeff${text}`, 'utf16le');
    const forms = [
      [`\ufeff${text}`],
      [marked],
      [Buffer.from(marked).swap16()],
      [text.replaceAll('\n', '\r')],
      [text.replace('thé', '\x1b[32mthé\x1b[0m')],
      [Buffer.from(text, 'latin1'), 'windows-1252'],
      [Buffer.from(text, 'utf16le'), 'utf-16le'],
    ];
    for (const [content, ...args] of forms) expect(outputFor(content, { args })).to.deep.equal(expected);
  });

  it('names the cause and the way out for text in another encoding', () => {
    const forms = [
      [Buffer.from(text, 'latin1'), 'line 1 is not valid utf-8'],
      [Buffer.from('plain\n', 'utf16le'), 'line 1 has control codes'],
      [Uint32Array.of(0xfeff, 97), 'line 1 has control codes'],
      [text, 'the encoding must be a name that TextDecoder knows, got "ansi"', 'ansi'],
    ];
    for (const [content, cause, ...args] of forms) {
      writeFileSync(join(folder, 'text'), content);
      const { status, stdout, stderr } = runOn([join(folder, 'text'), ...args]);
      expect([status, stdout]).to.deep.equal([1, '']);
      expect(stderr).to.include(cause).and.include('file [encoding]');
    }
  });

  it('says what is wrong with its argument', () => {
    for (const [args, message] of [
      [[], 'Usage'],
      [[join(folder, 'missing')], 'no such file'],
      [[folder], 'directory'],
    ]) {
      const { status, stderr } = runOn(args);
      expect([status, stderr.trim().split('\n').length]).to.deep.equal([1, 1]);
      expect(stderr).to.include(message);
    }
  });
});
