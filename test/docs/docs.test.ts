import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';
import { Worker } from 'node:worker_threads';
import { expect } from 'chai';
import { entries } from '../../scripts/entries.js';
import { write } from '../../scripts/write.js';
import { markdownExamples, markdownFiles, toProgram, tsdocExamples, typeScriptExamples } from './examples.js';

let programCount = 0;

/** An example that installs the polyfill, or may leave a handle open, runs in a worker, which has its own globals. */
async function run(code) {
  const path = resolve(`.cache/docs/${programCount++}.mjs`);
  write(path, toProgram(code));
  if (!/iterfuse\/(polyfill|install)|node:/.test(code))
    return (await import(pathToFileURL(path).href)).default;
  const report = `import(${JSON.stringify(pathToFileURL(path))}).then((all) => console.log(all.default))`;
  const worker = new Worker(report, { eval: true, stdout: true, execArgv: [] });
  const [output] = await Promise.all([text(worker.stdout), once(worker, 'exit')]);
  return Number(output);
}

describe('the examples', () => {
  // An example that forgets to import the polyfill must fail.
  beforeEach(() => expect([].keys()).not.to.have.property('filterMap'));

  for (const { place, code } of [...markdownExamples, ...typeScriptExamples, ...tsdocExamples]) {
    it(`${place} shows true results`, async () => {
      expect(await run(code)).to.equal(code.match(/\/\/ (=>|throws) /g)?.length);
    });
  }

  it('fail when they show a wrong result', async () => {
    expect(await run('1 + 1; // => 3').catch(String)).to.include('AssertionError');
  });
});

describe('every export', () => {
  const reference = markdownFiles.map((file) => readFileSync(file, 'utf8')).join();
  for (const { subpath, file } of entries.filter((entry) => !entry.installs && !entry.isForTools)) {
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

/** The tables that have no rule as their second row, have another rule, or have rows of unlike length. */
function brokenTables(text) {
  const isRule = (row) => /^[|: -]+$/.test(row);
  const widthOf = (row) => row.split(/(?<!\\)\|/).length;
  return (text.match(/(^\|.*\n)+/gm) ?? []).filter((table) =>
    table
      .trim()
      .split('\n')
      .some(
        (row, i, rows) => rows.length < 3 || isRule(row) !== (i === 1) || widthOf(row) !== widthOf(rows[0]),
      ),
  );
}

describe('the manual', () => {
  it('has no broken table', () => {
    const table = '| a | b |\n| - | - |\n| 1 | 2 |\n';
    const samples = [table, table + table, `${table}| 3 |\n`, '| a | b |\n| 1 | 2 |\n| 3 | 4 |\n'];
    expect(samples.map((text) => brokenTables(text).length)).to.deep.equal([0, 1, 1, 1]);
    expect(markdownFiles.flatMap((file) => brokenTables(readFileSync(file, 'utf8')))).to.deep.equal([]);
  });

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
