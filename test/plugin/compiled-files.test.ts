// The plugin on a file that a compiler has written: markers still hold, and the report names the user's file.
import { pathToFileURL } from 'node:url';
import { transformSync as transformWithSwc } from '@swc/core';
import { expect } from 'chai';
import ts from 'ts5';
import { write } from '../../scripts/write.js';
import { inShort, pathOf, transform, transformText } from './transform.js';

const body = `interface Row {
  id: number;
}
import { some } from 'iterfuse';
export const page = <p />;
export function any(rows: Row[]) {
  return some(rows, (row) => row.id);
}`;

/** Saves `source` and what tsc makes of it, and gives the output's text and path. */
function compile(source, compilerOptions) {
  const [from, to] = [pathOf('compiled/src/a.tsx'), pathOf('compiled/out/a.js')];
  const { outputText, sourceMapText } = ts.transpileModule(source, {
    fileName: 'a.tsx',
    compilerOptions: { target: 'es2022', jsx: 'react-jsx', strict: true, ...compilerOptions },
  });
  write(from, source);
  write(to, outputText);
  write(`${to}.map`, sourceMapText?.replace('a.tsx', '../src/a.tsx') ?? '');
  return [outputText, { filename: to }];
}

for (const [backEnd, run] of Object.entries({ Babel: transform, 'the other tools': transformText }))
  describe(`a compiled file, in ${backEnd},`, () => {
    const marked = `// iterfuse-ignore\n${body.replace(/^[^]*?\}\n/, '')}`;
    const isMarked = ['the file is marked iterfuse-ignore'];

    it("keeps its marker below a compiler's directive, imports and helpers", () => {
      for (const module of ['commonjs', 'esnext']) {
        for (const source of [marked, marked.replace('\n', '\n\n')])
          expect(run(...compile(source, { module })).verdicts, module).to.deep.equal(isMarked);
        const { code } = transformWithSwc(marked, {
          swcrc: false,
          module: { type: module === 'commonjs' ? module : 'es6' },
          jsc: {
            target: 'es2022',
            parser: { syntax: 'typescript', tsx: true },
            transform: { react: { runtime: 'automatic' } },
          },
        });
        expect(run(code).verdicts, code).to.deep.equal(isMarked);
      }
    });

    it('keeps a marker from which the compiler has moved the code away', () => {
      const source = `export const other = a.values().some(f);\n// iterfuse-ignore\nexport class InPage { static read = () => b.values().some(f); }`;
      const verdictsWith = (sourceMap) =>
        run(...compile(source, { module: 'commonjs', target: 'es2020', sourceMap })).verdicts;
      expect([true, false].map(verdictsWith)).to.deep.equal(
        [
          'an earlier tool may have moved code away from an iterfuse-ignore comment',
          'an iterfuse-ignore comment covers no chain, so its code may have been moved',
        ].map((reason) => [reason, reason]),
      );
    });

    it('is not suspected in a file that a person has written', () => {
      const code = `'use strict';\nconst _lib = require('iterfuse');\n// iterfuse-ignore\n_lib.some(a, f);\n_lib.some(b, f);`;
      expect(run(code).verdicts).to.deep.equal(['it is marked iterfuse-ignore', 'fused']);
    });

    it('keeps a marker that removeComments has dropped', () => {
      const options = { module: 'esnext', removeComments: true, sourceMap: true };
      expect(run(...compile(`// iterfuse-ignore\n${body}`, options)).verdicts).to.deep.equal(isMarked);
      expect(
        run(...compile(body.replace('  return', '// iterfuse-ignore\nreturn'), options)).verdicts,
      ).to.deep.equal(['an earlier tool has dropped an iterfuse-ignore comment']);
    });

    it('is reported with the path and the line of its source', () => {
      const { report } = run(...compile(body, { module: 'commonjs', sourceMap: true }));
      expect(report.map(inShort)).to.deep.equal([`${pathOf('compiled/src/a.tsx')}:7: fused`]);
    });

    it('is reported with the lines of the saved file if there is no map', () => {
      const filename = pathOf('compiled/src/b.tsx');
      const source = `${body}\n/** As some(rows, (row) => row.id). */\nexport const again = (rows: Row[]) =>\n  some<Pick<Row, 'id' | 'a' | 'b' | 'c'>>(rows, (row: Row): row is Row & { ok: true } => row.id);`;
      write(filename, source);
      const [code] = compile(source, { module: 'commonjs' });
      expect(run(code, { filename }).report.map(inShort)).to.deep.equal([
        `${filename}:7: fused`,
        `${filename}:11: fused`,
      ]);
      expect(run("\n\nrequire('x'); z.keys().every(f)", { filename }).report).to.deep.equal([
        `${filename}:1: fused \`z.keys().every(f)\``,
      ]);
    });
  });

describe("a source map's name for a file", () => {
  const filename = pathOf('compiled/c.js');
  const placeOf = (source) => {
    const map = { version: 3, names: [], sources: [source], mappings: 'AAIA' };
    return transform('rows.values().some(fn)', { filename, inputSourceMap: map }).report[0].split(': ')[0];
  };

  it('may be a URL, an escaped path, or a path from another folder', () => {
    const other = pathOf('compiled/a b.ts');
    expect(
      [pathToFileURL(other).href, 'a%20b.ts', 'compiled/c.js', 'webpack://app/d.ts'].map(placeOf),
    ).to.deep.equal([other, other, filename, 'webpack://app/d.ts'].map((path) => `${path}:5`));
  });
});
