// Which chains the plugin takes, and what it says of the others.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { transformFromAstSync, transformSync } from '@babel/core';
import { expect } from 'chai';
import { write } from '../../scripts/write.js';
import { TELLTALE } from '../../src/plugin/find/telltale.js';
import plugin from '../../src/plugin/tools/babel.js';
import { withProperty } from '../support/spy.js';
import { pathOf, transform } from './transform.js';

const outsideTests = (action) => withProperty(process, 'env', {}, action);

const imports = `import { chain, map, pipe, pipeline, slice, take, toArray, some } from 'iterfuse';
  import * as ops from 'iterfuse/ops'; import * as waiting from 'iterfuse/async';\n`;

describe('the Babel plugin', () => {
  const fused = [
    "import { some as any } from 'iterfuse'; any(rows, fn)",
    "import * as lib from 'iterfuse'; lib['some'](rows, fn)",
    "import lib from 'iterfuse'; lib.some(rows, fn)",
    "const { some: any } = require('iterfuse'); any(rows, fn)",
    "const lib = require('iterfuse'), any = lib.some; any(rows, fn)",
    "require('iterfuse').some(rows, fn)",
    "var lib = __importStar(require('iterfuse')); (0, lib.some)(rows, fn)",
    "export async function run() { const { some } = await import('iterfuse'); return some(rows, fn); }",
    "import { compile } from 'iterfuse/compile'; import { some } from 'iterfuse/ops'; compile(some(fn))",
    'const lib = require("iterfuse"); lib.default.some(rows, fn)',
    'users.keys().some(fn)',
    'users\n  .keys( ) // all of them\n  .some(fn)',
    "require('iterfuse').some(rows, fn); require('a');",
    '(function () { return this.users.values().some(fn); })',
    'Array.of(1).values().take(userLimit()).some(fn)',
    "users['entries']().some(fn)",
    'text.matchAll(pattern).forEach(fn)',
    'Iterator.from(rows).every(fn)',
    'walk(root).drop(1).find(fn)',
    'walk(root).toArray((node) => node.id)',
    '[...ids.values().filter(fn)]',
    'Array.from(ids.values().filter(fn))',
    'for (const id of ids.values().filter(fn));',
    'new Set(ids.values().filter(fn))',
    'new Map(users.entries().filter(fn))',
    'Object.fromEntries(users.entries().filter(fn))',
    "import { range } from 'iterfuse'; range(0, n).map(fn).reduce(fn)",
    "export function run() { const { range: upTo } = require('iterfuse'); return upTo(0, n).some(fn); }",
    'class A extends B { #ids; run() { this.#ids.values().some(fn); } }',
    'class A extends B { run() { super.values().some(fn); } }',
    'walk(root).take(2).forEach(async (node) => await node, [async () => await 1])',
    'function List() { for (let i = 0; ; i++) rows.values().take(i).some(fn); }',
    '[function () { for (let i = 0; ; i++) rows.values().take(i + 1).some(fn); }]',
    '/* No iterfuse-ignore is needed here. */ rows.values().some(fn)',
    `${imports} some(await rows, await fn)`,
    `${imports} pipe(rows, ops.map(fn), ops.take(await n), ops.toArray())`,
  ];
  for (const code of fused) {
    it(`fuses ${code.split('\n').at(-1)}`, () => {
      expect(code).to.match(RegExp(TELLTALE));
      const output = transform(code);
      expect([output.verdicts, output.untagged.includes('function _loop(')]).to.deep.equal([['fused'], true]);
    });
  }

  const left = {
    'it has no callback': [
      'toArray(slice(rows, 1))',
      'rows.values().take(2).toArray(out)',
      'rows.values().includes(String)',
    ],
    'it is not read by a consumer': [
      'map(take(rows, 2), fn)',
      'for (const key in map(rows, fn));',
      'const [one] = map(rows, fn)',
      'map(rows, fn).next()',
    ],
    'it is passed on': [
      'f(...rows.values().map(fn))',
      'Array.from(map(rows, fn), fn)',
      'new WeakSet(map(rows, fn))',
      'new Set(map(rows, fn), other)',
      '(Map) => new Map(map(rows, fn))',
      'Object.keys(map(rows, fn))',
      'collect(map(rows, fn))',
      'const all = map(rows, fn); collect(all)',
    ],
    'it is returned': [
      '() => map(rows, fn)',
      'function f() { return rows.values().map(fn); }',
      'function f() { const all = map(rows, fn); return take(all, 1); }',
    ],
    'it is stored': [
      'this.all = map(rows, fn)',
      '({ all: chain(rows).map(fn) })',
      '{ using all = map(rows, fn); toArray(all); }',
    ],
    'it is stored in a variable': [
      'const all = rows.values().map(fn); all.take(1).toArray()',
      'const all = chain(rows).map(fn); all.filter(fn).toArray()',
      'const all = chain(rows); all.filter(fn).toArray()',
    ],
    'it is one side of a condition': ['toString(a ? map(rows, fn) : [])'],
    'it is a pipeline that does not end in a consumer': ['[...pipeline(ops.map(fn))]'],
    'for await reads it': ['for await (const row of map(rows, fn));'],
    'it mixes functions with methods': [
      'toArray(todos.values().filter(fn))',
      'toArray(take(chain(todos).filter(fn), 1))',
      'map(rows, fn).take(1).toArray()',
      'map(rows, fn).some(fn)',
      'const all = map(rows, fn); all.take(1).toArray()',
    ],
    'it mixes two styles of chain': ['toArray(pipe(rows, ops.map(fn)))'],
    'take has a bad argument': ['some(take(rows, -1), fn)', 'some(take(rows, 1, a, b, c, d, e, f), fn)'],
    'it has no source': ['some()'],
    'chain takes one source': ['chain().some(fn)'],
    'it is async': [
      'waiting.chain(rows).map(fn).toArray()',
      'waiting.chain(stream).lines().filter(fn).toArray()',
      'for await (const line of waiting.chain(stream).timeout(5).lines());',
      'waiting.toArray(waiting.map(rows, fn))',
      'waiting.toArray(map(rows, fn))',
      'const all = waiting.chain(stream).lines(); all.filter(fn).toArray()',
      'const all = waiting.lines(stream), first = waiting.filter(all, fn); waiting.toArray(first)',
      'const all = map(rows, fn); waiting.toArray(all)',
    ],
    'it has a spread argument': ['some(...args)', 'rows.values().some(...args)'],
    'it has an optional call': ['rows?.values().some(fn)', 'some?.(rows, fn)'],
    'it starts at super': ['({ run() { super.map(fn).toArray(); } })'],
    'an argument has await, yield or eval': [
      'some(take(map(rows, fn), 1 + await n), fn)',
      '(function* () { chain(rows).some(yield); })',
      'rows.values().some(eval(text))',
    ],
    'a stage is not a call from iterfuse/ops': [
      'pipe(rows, mine, ops.some(fn))',
      'pipeline([, ops.some(fn)])',
      'pipe()',
      'chain(rows).map(fn).pipe(mine).filter(fn).toArray()',
    ],
    'a consumer is not its last stage': ['pipe(rows, ops.toArray(), ops.some(fn))'],
    'it is marked iterfuse-ignore': [
      '// iterfuse-ignore\nif (a) { some(rows, fn); }',
      '/* iterfuse-ignore: for now */ some(rows, fn)',
      '/** iterfuse-ignore */ some(rows, fn)',
      '/**\n * Runs in the page.\n * iterfuse-ignore\n */ some(rows, fn)',
    ],
    "an argument computes with a component's changing variable": [
      'function List() { for (let i = 0; ; i++) rows.values().take(i + 1).some(fn); }',
      'const useRows = () => { for (let i = 0; ; i++) rows.values().take(sizes[i]).some(fn); }',
      'memo(() => { let n = 1; n++; return () => rows.values().take(n).some(fn); })',
      "({ list() { 'use memo'; let n = 1; rows.values().take(n++).some(fn); } })",
    ],
    'an argument calls a hook': [
      'rows.values().map(fn).take(useLimit()).toArray()',
      'rows.values().some(React.use(a))',
    ],
    'the file declares undefined': ['var undefined = 5; some(rows, fn)'],
    'it is in a worklet': ["function run() { 'worklet'; return () => some(rows, fn); }"],
    'it has more than 32 stages that nest or buffer': [
      `rows.values()${'.flatMap(fn).chunks(1)'.repeat(17)}.toArray()`,
    ],
  };
  const parserOpts = { plugins: ['explicitResourceManagement'] };
  for (const [reason, chains] of Object.entries(left)) {
    it(`leaves a chain as it is if ${reason}`, () => {
      for (const chain of chains) {
        const { verdicts, code } = transform(imports + chain, { parserOpts });
        expect([verdicts, code], chain).to.deep.equal([
          [reason],
          transform(imports + chain, { isPlain: true, parserOpts }).code,
        ]);
      }
    });
  }

  it('finds no chain in shadowed names, on arrays, or in other libraries', () => {
    const lookAlikes = [
      `${imports} (some, chain) => [some(rows, fn), chain(rows).count()]`,
      "let { some } = require('iterfuse'); some = other; some(rows, fn)",
      "import { some, chain } from 'lodash'; import 'iterfuse/polyfill'; some(rows, fn); chain(rows).map(fn).first()",
      "require('iterfuse'); const a = b, b = a, [c] = require('iterfuse'); let d; a(rows, fn); c(rows, fn); d.some(rows, fn); (f, g)(rows)",
      'Object.values(byId).some(fn); rows.map(fn).slice(1).join(); rows[method]().some(fn); users.keys()',
      '(Iterator) => Iterator.from(rows).some(fn)',
      `${imports} ops.toArray(fn)`,
      `${imports} var one = other.map(fn), other = one.map(fn); other.some(fn)`,
      "const lib = require(name), other = require(), { some } = require('iterfuse').chain; lib.some(rows, fn); other.some(rows, fn); some(rows, fn);",
      "require('iterfuse'); const some = other, other = some; some(rows, fn);",
      'keys(); rows.values; rows[0]();',
      'export const sum = (a, b) => a + b;',
      'export const { values, keys } = f();',
    ];
    for (const code of lookAlikes) {
      const output = transform(code);
      expect([output.report, output.code]).to.deep.equal([[], transform(code, { isPlain: true }).code]);
    }
  });

  it('heeds what a file says of itself', () => {
    const both = `${imports} some(rows, fn); rows.values().some(fn);`;
    const worklets = ['fused', 'the file imports a worklet library'];
    const verdictsOf = (code, options = {}) => transform(code, options).verdicts;
    expect(verdictsOf(`/* A licence */\n// iterfuse-ignore\n'use client'; ${both}`)).to.deep.equal(
      Array(2).fill('the file is marked iterfuse-ignore'),
    );
    expect(verdictsOf(`'worklet'; ${both}`)).to.deep.equal(Array(2).fill('it is in a worklet'));
    expect(verdictsOf(`import 'react-native-reanimated'; ${both}`)).to.deep.equal(worklets);
    expect(verdictsOf(`require('react-native-worklets/x'); ${both}`)).to.deep.equal(worklets);
    expect(verdictsOf(`${imports}// iterfuse-ignore\nsome(rows, fn);\nsome(rows, fn);`)).to.deep.equal([
      'it is marked iterfuse-ignore',
      'fused',
    ]);
    expect(
      verdictsOf('with (a) exports.b = rows.values().some(fn);', { sourceType: 'script' }),
    ).to.deep.equal(['it is in a with statement']);
    expect(transform(both, { filename: pathOf('node_modules/a/index.js') }).code).not.to.include('_loop');
  });

  it('loads its runtime as the file loads other modules, after those and its directives', () => {
    const chain = 'rows.values().some(fn);';
    const startOf = (code, options = {}) =>
      transform(code + chain, options)
        .untagged.split('\nvar _canFuse')[0]
        .replace(/\n+/g, ' ');
    const [imported, required] = [
      "import * as _iterfuse from 'iterfuse/babel/runtime';",
      "var _iterfuse = require('iterfuse/babel/runtime');",
    ];
    expect(startOf("'use client'; import 'shim';")).to.equal(`'use client'; import 'shim'; ${imported}`);
    expect(startOf("'use strict'; require('shim'); const a = require('a')().b;")).to.equal(
      `'use strict'; require('shim'); const a = require('a')().b; ${required}`,
    );
    expect([startOf(''), startOf('', { filename: 'a.mjs', caller: { name: '@babel/cli' } })]).to.deep.equal([
      imported,
      imported,
    ]);
    expect([
      startOf('', { filename: 'a.cjs' }),
      startOf('', { caller: { name: 'a hook', supportsStaticESM: false } }),
    ]).to.deep.equal([required, required]);
    for (const [code, options] of [
      ['', { sourceType: 'script' }],
      ['', { caller: { name: '@babel/cli' } }],
      ['exports.a = 1; function require() {}', {}],
      ['', { caller: { name: 'babel-gulp' } }],
      ["if (typeof module !== 'undefined') module.exports = 1;", {}],
      ['define([], run);', { caller: { name: 'babel-loader', supportsStaticESM: true } }],
      ["require(['a'], run);", {}],
      ["const read = () => require('fs');", {}],
      ["if (globalThis.a) require('iterfuse');", {}],
      ['', { caller: { name: 'babel-loader', supportsStaticESM: true } }],
      ['', { env: { NODE_ENV: 'development' } }],
      ["importScripts('a.js');", {}],
    ])
      expect(transform(code + chain, options).verdicts).to.deep.equal(['the file may be a classic script']);
  });

  it('takes a CommonJS file that imports types for what it is', () => {
    const typeScript = {
      filename: pathOf('a.ts'),
      presets: ['@babel/preset-typescript'],
      plugins: ['@babel/plugin-transform-modules-commonjs'],
    };
    for (const start of [
      "import type { A } from 'a'; require('a'); require('b').c",
      "import { A } from 'a'; module.exports",
      'export default interface A {} module.exports',
      'export',
    ])
      expect(transform(`${start} = (rows: A) => rows.values().some(fn);`, typeScript).untagged).to.include(
        "var _iterfuse = require('iterfuse/babel/runtime');",
      );
    expect(transform('rows.values().some(fn)', { caller: { name: 'metro' } }).untagged).to.include(
      '_iterfuse = require',
    );
  });

  it('takes an ES module for what it is, whatever it calls exports or module', () => {
    const typeScript = { filename: pathOf('a.ts'), presets: ['@babel/preset-typescript'] };
    for (const code of [
      "import { A } from 'a'; type F = (exports: A) => typeof module.exports;",
      "import { A } from 'a'; interface I { run(exports: A): void; [exports: string]: A }",
      "import { A } from 'a'; declare function f(exports: A): void; a.exports; (exports) => exports.a;",
      "import { a } from 'a'; exports.host(a);",
      "import 'a'; () => (module.exports = 1);",
      'export const run = () => exports.host();',
      'type F = (exports: object) => void;',
    ])
      expect(transform(`${code} rows.values().some(fn);`, typeScript).untagged, code).to.include(
        'import * as _iterfuse',
      );
    const flow = { parserOpts: { plugins: ['flow'] } };
    const loadIn = (code, options) => transform(`${code} rows.values().some(fn);`, options).untagged;
    expect(loadIn('type F = typeof exports;', flow)).to.include('import * as _iterfuse');
    expect(loadIn('(module.exports: any).a = 1;', flow)).to.include('_iterfuse = require');
    expect(loadIn('declare const module: any; module.exports = 1;', typeScript)).to.include(
      '_iterfuse = require',
    );
  });

  it("leaves each comment where tools look for it: a file's on top, and a statement's before that", () => {
    const outline = (code) =>
      transform(`${code} function f() { rows.values().some(fn); }`)
        .untagged.split('function f')[0]
        .replace(/import \* as _iterfuse[^]*?>= \d;/, 'LOAD')
        .replace(/\s+/g, ' ')
        .trim();
    const pure = '/* @__NO_SIDE_EFFECTS__ */';
    for (const [before, after] of [
      ['/** @jsxImportSource preact */', ''],
      ['// A licence\n// @ts-nocheck\n', pure],
      ['/* About this file */\n\n', '/** About f */'],
      ['', pure],
      ["import 'a';", pure],
      ["'use client';", pure],
    ])
      expect(outline(before + after)).to.equal(`${before} LOAD ${after}`.replace(/\s+/g, ' ').trim());
  });

  it('leaves a test run alone, so that its coverage does not move', () => {
    for (const options of [
      { caller: { name: 'babel-jest' } },
      { envName: 'test' },
      ...['VITEST', 'NODE_V8_COVERAGE', 'NYC_CONFIG'].map((name) => ({ env: { [name]: 'set' } })),
    ])
      expect(transform('export default rows.values().some(fn);', options).verdicts).to.deep.equal([
        'this is a test run',
      ]);
  });

  it('heeds an iterfuse-ignore that an earlier plugin or tool has dropped', () => {
    const code =
      'export function run() {\n// iterfuse-ignore\nrows.values().some(fn); rows.keys().some(fn); }';
    const dropComments = ({ types }) => ({
      visitor: { Program: ({ node }) => types.traverseFast(node, types.removeComments) },
    });
    const { verdicts } = transform(code, {
      isPlain: true,
      plugins: [dropComments, [plugin, { report: true }]],
    });
    expect(verdicts).to.deep.equal(['it is marked iterfuse-ignore', 'fused']);
    const filename = pathOf('with-comment.js');
    write(filename, code);
    expect(transform(code.replace('// iterfuse-ignore', ''), { filename }).verdicts).to.deep.equal(
      Array(2).fill('an earlier tool has dropped an iterfuse-ignore comment'),
    );
  });

  it('gives a file the same names wherever the project is', () => {
    const [here, there] = ['/here', '/there'].map(
      (cwd) => transform('rows.values().some(fn)', { cwd, filename: 'a.js' }).code,
    );
    expect(here).to.include('_loop').and.equal(there);
  });

  it('gives a file outside the working directory the same names in every checkout', () => {
    const [here, there] = ['/here', '/some/where'].map(
      (root) =>
        transform('rows.values().some(fn)', { cwd: `${root}/app`, filename: `${root}/lib/a.js` }).code,
    );
    expect(here).to.include('_loop').and.equal(there);
  });

  it('says so in one line if only the last steps of a chain are fused', () => {
    expect(transform(`${imports} some(rows.values().map(fn), fn)`).verdicts).to.deep.equal([
      'fused in part: it mixes functions with methods',
    ]);
  });

  it('quotes the start of a long chain, on one line', () => {
    const { report } = transform(
      'rows\n  .values()\n  .some(\n    (row) => `${row.aLongName}` === anotherLongName)',
    );
    expect(report[0]).to.match(/:1: fused `rows.values\(\).some\(\(row\) => '\${row.aLongName}' ===…`$/);
  });

  it('takes a file with import.meta or a top-level await for an ES module', () => {
    const code =
      "const read = () => require('fs').readFileSync(import.meta.filename); rows.values().some(fn);";
    expect(transform(code).untagged).to.include('import * as _iterfuse');
    const caller = { name: 'a hook', supportsStaticESM: false };
    for (const start of ['await 1;', 'for await (const a of b);'])
      expect(transform(`${start} rows.values().some(fn);`, { caller }).untagged).to.include(
        'import * as _iterfuse',
      );
    const inFunction = 'async function f() { await new.target; } rows.values().some(fn);';
    expect(transform(inFunction, { caller }).untagged).to.include('_iterfuse = require');
  });

  it('finds a dynamic import in either form of the syntax tree', () => {
    const parserOpts = { createImportExpressions: true };
    expect(transform("(await import('iterfuse')).some(rows, fn);", { parserOpts }).verdicts).to.deep.equal([
      'fused',
    ]);
  });

  it('adds no import to a package that could not resolve it', () => {
    const folder = mkdtempSync(join(tmpdir(), 'iterfuse-'));
    const code = 'export const found = rows.values().some(fn);';
    const verdicts = [join(folder, 'a.js'), pathOf('on-disk.js')].flatMap(
      (filename) => (write(filename, code), transform(code, { filename }).verdicts),
    );
    rmSync(folder, { recursive: true });
    expect(verdicts).to.deep.equal(['iterfuse is not installed for this file', 'fused']);
  });

  it('adds none either that only NODE_PATH would resolve', () => {
    const code = 'export const found = rows.values().some(fn);';
    const filename = pathOf('by-node-path.js');
    write(filename, code);
    expect(transform(code, { filename, env: { NODE_PATH: '.' } }).verdicts).to.deep.equal([
      'iterfuse is not installed for this file',
    ]);
  });

  it("passes over another parser's kind of node", () => {
    const { ast } = transform('rows.values().some(fn); other;', { isPlain: true, ast: true });
    ast.program.body[1].expression.type = 'Novelty';
    const options = { configFile: false, plugins: [plugin], code: false, ast: true, cloneInputAst: false };
    expect(JSON.stringify(outsideTests(() => transformFromAstSync(ast, undefined, options)).ast)).to.include(
      '_loop',
    );
  });

  it('leaves what it does not understand, and goes on', () => {
    const code = "var { some: static } = require('iterfuse'); static(rows, fn); rows.values().some(fn);";
    const [first, second] = transform(code, { sourceType: 'script' }).verdicts;
    expect([first.startsWith('iterfuse has failed with an error of its own'), second]).to.deep.equal([
      true,
      'fused',
    ]);
  });

  it('leaves a file whole if the plugin fails in planning or writing its only chain', () => {
    const failsAt = (type) => () => ({
      visitor: {
        Program: (program) =>
          program.traverse({
            [type]: (path) => void Object.defineProperty(path, 'getAncestry', { value: () => null.oops }),
          }),
      },
    });
    const broken = [
      transform("var { some: static } = require('iterfuse'); static(rows, fn);", { sourceType: 'script' }),
      transform('rows.values().some(fn);', {
        isPlain: true,
        plugins: [failsAt('CallExpression'), [plugin, { report: true }]],
      }),
    ];
    for (const { verdicts, code } of broken) {
      expect(verdicts).to.deep.equal(['iterfuse has failed with an error of its own']);
      expect(code).not.to.include('_loop');
    }
  });

  it('reports a chain of a syntax tree that has no text and no comments', () => {
    const { ast } = transform('rows.values().some(fn)', { isPlain: true, ast: true });
    const lines = [];
    const options = { configFile: false, plugins: [[plugin, { report: true }]] };
    withProperty(
      console,
      'log',
      (line) => lines.push(line),
      () => outsideTests(() => transformFromAstSync({ ...ast, comments: undefined }, undefined, options)),
    );
    expect(lines).to.deep.equal(['unknown:1: fused `rows.values().some(fn)`']);
  });

  it('works on a syntax tree alone', () => {
    const { ast } = transform('rows.values().some(fn)', { isPlain: true, ast: true });
    expect(
      outsideTests(() => transformFromAstSync(ast, undefined, { configFile: false, plugins: [plugin] })).code,
    ).to.match(/_loop\w+\(rows, /);
  });

  it('reports the file and line of each chain, only if asked', () => {
    const code = '\nrows.values().some(fn);\nrows.values().toArray();';
    expect(transform(code).report).to.deep.equal([
      `${pathOf('input.js')}:2: fused \`rows.values().some(fn)\``,
      `${pathOf('input.js')}:3: not fused: it has no callback; a loop would gain little \`rows.values().toArray()\``,
    ]);
    expect(transform(code, { filename: undefined }).report[0]).to.equal(
      'unknown:2: fused `rows.values().some(fn)`',
    );
    expect(transform(code, { isPlain: true, plugins: [plugin] }).report).to.deep.equal([]);
  });

  it('refuses a bad option', () => {
    const run = (options) => () => transformSync('', { configFile: false, plugins: [[plugin, options]] });
    expect(run({ reprot: true })).to.throw('iterfuse/babel: the only option is report, got "reprot"');
    expect(run({ report: 'yes' })).to.throw('iterfuse/babel: options.report must be a boolean, got "yes"');
  });
});
