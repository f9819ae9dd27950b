// No build that works without the plugin fails with it.
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { expect } from 'chai';
import { tool, toolsFolder } from './project.js';
import {
  buildWith,
  bundlers,
  createApp,
  documentedArguments,
  outcomeIn,
  probe,
  probeImports,
  ranAsLoops,
  reportOn,
  tsx,
  withReport,
} from './setups.js';

const chain = '[1, 2].values().map((n) => -n).toArray().join()';

const withoutPlugin = (config) => config.replace(/(, )?iterfuse\(.*?\)/, '').replace(/rules: .*/, '');

const scripts = {
  'src/data.json': '"a.values().some(f)"',
  'src/attributes.js': `import text from './data.json' with { type: 'json' }; console.log(text, ${chain});`,
  'src/server.js': `'use server';\nexport async function act() { return ${chain}; }\nact().then(console.log);`,
  'src/common.cjs': `const { some } = require('iterfuse'); console.log(some([1], (n) => n), ${chain}); module.exports = 1;`,
  'src/umd.cjs': `(function (root) { if (typeof module === 'object') module.exports = ${chain}; })(this);`,
};

const typeScripts = {
  'tsconfig.json': '{ "compilerOptions": { "experimentalDecorators": true } }',
  'src/decorators.ts': `const mark = (...args: unknown[]) => { console.log(args.length); };
    @mark export class A { @mark run(@mark n: number) { return ${chain}; } }
    console.log(new A().run(1));`,
  'src/casts.ts': `export enum Kind { One = 1 }
    type F = (exports: object) => void;
    console.log(<number>Kind.One, (<IteratorObject<number>>[1].values()).some(<T>(n: T) => n));`,
};

/** A file of a package that is outside the project, and so cannot resolve iterfuse. */
const outside = mkdtempSync(join(tmpdir(), 'iterfuse-workspace-'));
const outsider = join(outside, 'outsider.mjs');
writeFileSync(outsider, `console.log(${chain});`);
process.on('exit', () => rmSync(outside, { recursive: true }));

/** An entry that imports each script among `files`, and one from outside. */
const withEntry = (entry, files) => ({
  ...files,
  [entry]: [
    ...Object.keys(files)
      .filter((name) => name.endsWith('s'))
      .map((name) => name.replace('src', '.')),
    outsider,
  ]
    .map((path) => `import '${path}';`)
    .join('\n'),
});

const syntaxError = `export const a = ${chain};\nconst b = = 1;`;

function failureOf(action) {
  try {
    action();
  } catch ({ message }) {
    return message;
  }
}

for (const [name, { entry }] of Object.entries(bundlers)) {
  describe(`hard files in ${name}`, () => {
    it('give the same program with the plugin', () => {
      // Rollup needs further plugins for JSON and CommonJS.
      const files =
        name === 'Rollup'
          ? { 'src/server.js': scripts['src/server.js'] }
          : { ...scripts, ...(entry.endsWith('ts') && typeScripts) };
      const withoutTypes = (config) =>
        name === 'tsdown' ? config.replace('default {', '$& dts: false,') : config;
      const [plain, fused] = [withoutPlugin, withReport].map((edit) => {
        const app = buildWith(name, withEntry(entry, files), (config) => withoutTypes(edit(config)));
        return { log: app.log, output: app.run([app.bundle()]) };
      });
      expect(fused.output).to.include('-1,-2').and.equal(plain.output);
      for (const file of Object.keys(files).filter((each) => each.endsWith('s')))
        expect(reportOn(file, fused.log).join(), file).to.match(/\d: fused/);
      expect(reportOn('outsider.mjs', fused.log).join()).to.include('not fused');
    });

    it("have a syntax error reported in the tool's own words", () => {
      const [plain, fused] = [withoutPlugin, undefined].map((edit) =>
        failureOf(() => buildWith(name, { [entry]: syntaxError }, edit)),
      );
      const [words] = /(Unexpected|Expression expected|Expected).*/.exec(plain);
      expect(fused).to.include(words).and.not.match(/babel/i);
    });
  });
}

describe('hard files under iterfuse/register', () => {
  for (const [name, launcher, files] of [
    ['Node', [], scripts],
    ['tsx', [tsx], { ...scripts, ...typeScripts }],
  ]) {
    it(`give the same program in ${name}`, () => {
      const { run } = createApp(name, withEntry('src/index.ts', files));
      expect(run([...launcher, ...documentedArguments(name)]))
        .to.include('-1,-2')
        .and.equal(run([...launcher, 'src/index.ts']));
    });
  }

  it("get no import that only pnpm's NODE_PATH would resolve", () => {
    const { run, folder } = createApp('Node', {});
    const env = { NODE_PATH: join(folder, '../node_modules') };
    expect(run(['--import', 'iterfuse/register', outsider], { env })).to.equal('-1,-2\n');
  });

  for (const [type, module, flags] of [
    ['commonjs', 'commonjs', ['--require', 'ts-node/register', '--import', 'iterfuse/register']],
    ['commonjs', 'commonjs', ['--require', 'ts-node/register', '--require', 'iterfuse/register']],
    ['module', 'esnext', ['--loader', 'ts-node/esm', '--import', 'iterfuse/register']],
  ])
    it(`give ts-node no loop to check, with ${flags.join(' ')}`, () => {
      const compilerOptions = {
        module,
        moduleResolution: 'node',
        target: 'es2022',
        strict: true,
        types: [],
        skipLibCheck: true,
      };
      const { run } = createApp('Node', {
        'package.json': JSON.stringify({ type }),
        'tsconfig.json': JSON.stringify({ compilerOptions }),
        'a.ts': `import { some } from 'iterfuse';\nsome([1], () => console.log('loop:', /_loop/.test(String(new Error().stack))));`,
      });
      expect(
        run([...flags, 'a.ts'], {
          env: { ITERFUSE_REPORT: '1', TS_NODE_COMPILER: resolve('node_modules/ts5') },
        }),
      )
        .to.include('a.ts:2: fused')
        .and.include('loop: true');
    });

  it('keep an iterfuse-ignore with an exclamation mark through tsx', () => {
    const { run } = createApp('tsx', {
      'src/index.ts': `export const a = ${chain};\n/*! iterfuse-ignore */\nexport const b = ${chain};`,
    });
    const log = run([tsx, ...documentedArguments('tsx')], { env: { ITERFUSE_REPORT: '1' } });
    expect(reportOn('index.ts', log)).to.deep.equal([
      '1: fused',
      '3: not fused: it is marked iterfuse-ignore',
    ]);
  });

  for (const core of ['babel-8', 'babel-7.12']) {
    it(`are fused without a word with ${core}`, () => {
      const { run, folder } = createApp('Node', { 'a.js': `${probeImports} ${probe} console.log(outcome);` });
      // It is nearer to iterfuse than the tools' own Babel.
      const link = join(folder, '../node_modules/@babel/core');
      mkdirSync(dirname(link), { recursive: true });
      symlinkSync(join(toolsFolder, 'node_modules', core), link);
      try {
        expect(JSON.parse(run(['--import', 'iterfuse/register', 'a.js']))).to.deep.equal(ranAsLoops);
      } finally {
        rmSync(link);
      }
    });
  }

  it("have a syntax error reported in Node's own words", () => {
    const { run } = createApp('Node', { 'a.js': syntaxError });
    expect(failureOf(() => run(['--import', 'iterfuse/register', 'a.js']))).to.match(
      /a\.js:2\n[^]*SyntaxError: Unexpected/,
    );
  });
});

describe('iterfuse/esbuild in Bun', () => {
  it('leaves what a browser field disables, a script that is imported as text, and a file that is given as text', () => {
    const script = `export {}; console.log('disk', ${chain});`;
    const files = {
      'package.json': '{ "type": "module", "browser": { "fs": false, "./src/server.js": false } }',
      'src/index.ts': `import 'fs'; import './server.js'; import './given.js'; import text from './text.js' with { type: 'text' }; console.log(text);`,
      ...Object.fromEntries(['server', 'given', 'text'].map((name) => [`src/${name}.js`, script])),
    };
    const given = "files: { [`${import.meta.dir}/src/given.js`]: 'console.log(1)' },";
    const [plain, fused] = [withoutPlugin, String].map((edit) => {
      const app = buildWith('Bun', files, (config) =>
        edit(config).replace('build({', () => `build({ ${given}`),
      );
      return app.run([app.bundle()]);
    });
    expect(fused).to.include(script).and.equal(plain);
  });
});

describe('iterfuse/rollup', () => {
  it('makes loops of required functions beside the CommonJS plugin', () => {
    const files = {
      'src/index.js': "import './required.cjs';",
      'src/required.cjs': `const { filter, map, toArray } = require('iterfuse'); ${probe} console.log(outcome);`,
    };
    const app = buildWith(
      'Rollup',
      files,
      (config) =>
        `import commonjs from '@rollup/plugin-commonjs';\n${config.replace('nodeResolve(),', '$& commonjs(),')}`,
    );
    expect(outcomeIn(app.run([app.bundle()]))).to.deep.equal(ranAsLoops);
  });
});

describe('iterfuse/vite', () => {
  it('builds classic workers and virtual modules', () => {
    const virtual = `{ name: 'virtual', resolveId: (id) => id.startsWith('virtual:') ? id.replace('virtual:hidden', '\\0$&') : null,
      load: (id) => id.includes('virtual:') ? 'console.log(${chain})' : null }`;
    const files = {
      'index.html': '<script type="module" src="main.js"></script>',
      'main.js': `import 'virtual:hidden'; import 'virtual:plain';
        new Worker(new URL('./classic.js', import.meta.url)); new Worker(new URL('./bare.js', import.meta.url));`,
      'classic.js': `importScripts(); console.log('classic', ${chain});`,
      'bare.js': `console.log('bare', ${chain});`,
    };
    const { run, read } = createApp('Vite', files, (config) =>
      withReport(config).replace('plugins: [', () => `plugins: [${virtual}, `),
    );
    const log = run([tool('vite'), 'build']);
    const outputOf = (name) =>
      run([
        '--input-type=commonjs',
        '-e',
        `function importScripts() {} ${read(RegExp(`dist/assets/${name}-\\S+`).exec(log)[0])}`,
      ]);
    expect(['classic', 'bare'].map(outputOf)).to.deep.equal(['classic -1,-2\n', 'bare -1,-2\n']);
    expect(log).to.include('virtual:plain:1: fused');
  });

  it("leaves Vitest's coverage as it is", () => {
    const files = {
      'any.js': `import { some } from 'iterfuse'; export const any = (rows) => some(rows, (n) => (n ? true : false));`,
      'any.spec.js': `import { expect, test } from 'vitest'; import { any } from './any.js'; test('any', () => expect(any([0, 1])).toBe(true));`,
    };
    const [plain, withPlugin] = [withoutPlugin, undefined].map((edit) => {
      const { run, read } = createApp('Vite', files, edit);
      run([tool('vitest'), 'run', '--coverage.enabled', '--coverage.reporter=json-summary']);
      return JSON.parse(read('coverage/coverage-summary.json')).total;
    });
    expect(plain.branches).to.include({ total: 2, covered: 2 });
    expect(withPlugin).to.deep.equal(plain);
  });
});
