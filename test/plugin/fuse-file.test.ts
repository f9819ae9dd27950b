// The function behind every tool's entry.
import { SourceMap } from 'node:module';
import { expect } from 'chai';
import { transformSync } from 'esbuild';
import { mayHoldChain } from '../../src/plugin/tools/shared/filter.js';
import { build, pathOf, runNode, transformText } from './transform.js';

const chain = 'rows.values().some(fn)';

/** The line and column of the first `part` in `text`, from 0. */
function placeOf(part, text) {
  const lines = text.slice(0, text.indexOf(part)).split('\n');
  return [lines.length - 1, lines.at(-1).length];
}

function originOf(part, code, map) {
  const { originalLine, originalColumn } = new SourceMap(map).findEntry(...placeOf(part, code));
  return [originalLine, originalColumn];
}

describe('fuseFile', () => {
  const others = {
    'a.ts': [
      'const n = <number>value;',
      'enum Kind { A }',
      '@a export class A { constructor(@b() private c) {} }',
      'export @a class B { accessor b; }',
      'const f = <T>(a: T) => a;',
    ],
    'a.tsx': ['const p = <p>{1 as number}</p>;'],
    'a.js': [
      'const p = <p />;',
      "import a from './a.json' with { type: 'json' };",
      "import b from './b.json' assert { type: 'json' };",
      '{ using a = b; }',
      "const text = 'a\\\nb';",
    ],
    'a.vue': ['const n: number = 1;'],
    'a.cjs': ['with (a) b; if (c) return;'],
  };
  for (const [name, samples] of Object.entries(others)) {
    it(`leaves the rest of ${name} as it is written`, () => {
      for (const sample of samples) {
        const { code, verdicts } = transformText(`${sample}\n${chain};`, { filename: pathOf(name) });
        expect([verdicts, code.includes(sample)], sample).to.deep.equal([['fused'], true]);
      }
    });
  }

  it('gives nothing for a file that has no chain, cannot be parsed, is a dependency or is fused already', () => {
    const outcomes = [
      transformText("import 'iterfuse'; rows.take(1);"),
      transformText(`${chain}; let let;`),
      transformText(chain, { filename: pathOf('node_modules/a.js') }),
      transformText(transformText(chain).code),
      transformText(chain, { findLoadObstacle: () => 'the tool says so' }),
    ];
    expect(outcomes.filter(({ fused }) => fused)).to.deep.equal([]);
    expect(outcomes.map(({ verdicts }) => verdicts)).to.deep.equal([
      ['it is not read by a consumer'],
      ['Babel cannot parse the file'],
      [],
      [],
      ['the tool says so'],
    ]);
  });

  it('reports an error of its own as such, with the message, and leaves the file', () => {
    const { fused, report } = transformText(chain, { findLoadObstacle: () => null.oops });
    expect(fused).to.equal(undefined);
    expect(report.join()).to.match(/:1: not fused: iterfuse has failed with an error of its own.*oops/);
  });

  it('tells from the text of everyday code that it has no chain', () => {
    const everyday = `import 'iterfuse/polyfill'; Object.keys(a).map(f).filter(g); Object.entries(a).forEach(f);
      for (const row of rows.values()) f(row); f([...rows.keys()]); on('drop', take); const i: Iterator<number> = f();`;
    expect(mayHoldChain('a.js', everyday)).to.equal(false);
  });

  const spread = `import { map, take, toArray } from 'iterfuse'
export const result = toArray( // outer
  take(
    /* two
       lines */ map(rows, (row) =>
      first(row.values()
        .some(second))),
    third,
  )
); const fourth = \`
\`;
fifth()`;
  const names = ['first', 'second', 'third', 'fourth', 'fifth'];

  it('keeps every line at its number, whatever ends it', () => {
    for (const text of [spread, spread.replaceAll('\n', '\r\n')]) {
      const { code, verdicts } = transformText(text);
      expect(verdicts).to.deep.equal(['fused', 'fused']);
      expect(names.map((name) => placeOf(name, code)[0])).to.deep.equal(
        names.map((name) => placeOf(name, text)[0]),
      );
    }
  });

  it("maps each name to its place, and a loop to its chain's", () => {
    const { code, fused } = transformText(spread);
    for (const name of names)
      expect(originOf(name, code, fused.createMap())).to.deep.equal(placeOf(name, spread));
    expect(originOf('function _loop', code, fused.createMap())).to.deep.equal(placeOf('toArray(', spread));
  });

  it('maps and reports through the map of an earlier step', () => {
    const earlier = transformSync(spread, {
      minifyWhitespace: true,
      sourcemap: true,
      sourcefile: 'mine.js',
      banner: 'banner()',
    });
    const map = JSON.parse(earlier.map);
    const { code, fused, report } = transformText(earlier.code, { map });
    for (const name of names)
      expect(originOf(name, code, fused.createMap(map))).to.deep.equal(placeOf(name, spread));
    expect(fused.createMap(map)).to.deep.include({ sources: ['mine.js'], sourcesContent: [spread] });
    expect(report.map((line) => line.split(':')[1])).to.deep.equal(['2', '6']);
    expect(transformText(`\n${chain}`, { map: { ...map, mappings: 'AAKA' } }).report[0]).to.include(':2:');
  });

  it('passes over a broken map of an earlier step', () => {
    for (const sources of [[], ['a.ts']]) {
      const map = { version: 3, sources, mappings: 'ACAA' };
      const { fused, verdicts } = transformText(chain, { map });
      expect([verdicts, fused.createMap(map).sources]).to.deep.equal([['fused'], [pathOf('input.js')]]);
    }
  });

  it('writes calls that fit wherever a chain stood', () => {
    const code = `#!/usr/bin/env node
      'use strict'
      const lib = require('iterfuse')
      const all = [], id = (n) => n, limit = () => 1
      function local() { const { some } = lib; return[...lib.map([1], id)].concat(some((0, [1]), id)) }
      all.push(local(), new [...lib.map([1], id)].constructor(2).length)
      all.push(require( // here
        'iterfuse').some([0], id), typeof(0, lib.some)([1], id))
      all.push(require('iterfuse' /* https://example.com */
      ).toArray([1], id))
      require('iterfuse/polyfill')
      all.push([1, 2].values().take(limit()).map(id).toArray().values().some(id))
      console.log(JSON.stringify(all))`;
    const { main, verdicts } = build({ 'places.cjs': code }, { asText: true });
    expect(verdicts).to.deep.equal(Array(8).fill('fused'));
    expect(runNode([main])).to.deep.equal([[1, true], 2, false, 'boolean', [1], true]);
  });

  it("keeps a file's pragma on top, and a statement's annotation before it", () => {
    const { code } = transformText(
      `/** @jsxImportSource preact */ /* @__NO_SIDE_EFFECTS__ */ function f() { ${chain} }`,
    );
    expect(code).to.match(
      /^\/\*\* @jsxImportSource preact \*\/ ;import [^/]*iterfuse[^*]*\/\* @__NO_SIDE_EFFECTS__ \*\/ function f/,
    );
  });
});
