import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect } from 'chai';
import { entries } from '../../scripts/entries.js';
import { markdownExamples, markdownFiles, toProgram, tsdocExamples, typeScriptExamples } from './examples.js';

// Each in a process of its own, since some install the polyfill.
const run = (code) =>
  Number(execFileSync(process.execPath, ['--input-type=module', '-e', toProgram(code)], { stdio: 'pipe' }));

describe('the examples', () => {
  for (const { place, code } of [...markdownExamples, ...typeScriptExamples, ...tsdocExamples]) {
    it(`${place} shows true results`, () => {
      expect(run(code)).to.equal(code.match(/\/\/ (=>|throws) /g)?.length);
    });
  }

  it('fail when they show a wrong result', () => {
    expect(() => run('1 + 1; // => 3')).to.throw('AssertionError');
  });
});

describe('every export', () => {
  const reference = markdownFiles.map((file) => readFileSync(file, 'utf8')).join();
  for (const { subpath, file } of entries.filter((entry) => !entry.installs)) {
    const name = `iterfuse${subpath.slice(1)}`;
    it(`of ${name} ships with a TSDoc example, and is in the manual`, async () => {
      const declarations = readFileSync(`dist/esm/${file}.d.ts`, 'utf8');
      for (const key of Object.keys(await import(name))) {
        expect(declarations, key).to.match(
          RegExp(`@example\\n(?: \\*.*\\n)+ \\*/\\ndeclare (function|const) ${key}\\b`),
        );
        expect(reference, key).to.match(RegExp(`\`${key}[\`(]`));
      }
    });
  }
});

describe('the manual', () => {
  it('links only to files that exist', () => {
    const links = markdownFiles.flatMap((file) =>
      [...readFileSync(file, 'utf8').matchAll(/\]\((?!https:|#)([^)#]+)/g)].map((match) =>
        join(dirname(file), match[1]),
      ),
    );
    expect(links).to.include('docs/api.md');
    expect(links.filter((link) => !existsSync(link))).to.deep.equal([]);
  });
});
