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

  it('shows the same sizes with functions and with methods', () => {
    const lines = run(folder).stdout.match(/(?<=: {2}).*/g);
    expect(lines).to.deep.equal(['1 0 30 4', '0 30 4', '1 0 30 4', '0 30 4']);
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
  const runOn = (...args) =>
    spawnSync(process.execPath, ['--max-old-space-size=32', 'examples/word-counts.js', ...args], {
      encoding: 'utf8',
    });
  let folder;
  before(() => (folder = mkdtempSync(join(tmpdir(), 'iterfuse-example-'))));
  after(() => rmSync(folder, { recursive: true }));

  function outputFor(text) {
    writeFileSync(join(folder, 'text'), text);
    return runOn(join(folder, 'text'))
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

  it('streams a file larger than its heap, also one with no line breaks', () => {
    const line = `${'ab'.repeat(30)} `.repeat(10);
    for (const separator of ['\n', ''])
      expect(outputFor((line + separator).repeat(70_000))[1]).to.equal(`700000 ${'ab'.repeat(30)}`);
  });

  it('says what is wrong with its argument', () => {
    for (const [args, message] of [
      [[], 'Usage'],
      [[join(folder, 'missing')], 'no such file'],
      [[folder], 'directory'],
    ]) {
      const { status, stderr } = runOn(...args);
      expect([status, stderr.trim().split('\n').length]).to.deep.equal([1, 1]);
      expect(stderr).to.include(message);
    }
  });
});
