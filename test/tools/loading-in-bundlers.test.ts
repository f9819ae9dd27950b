// Every way to load the library, in every set-up. Babel may lower the package with the app, as for old browsers.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { rspack } from '@rspack/core';
import { expect } from 'chai';
import { buildSync } from 'esbuild';
import { rollup } from 'rollup';
import webpack from 'webpack';
import { bunBinary } from '../engines/engines.js';
import { mixedResult, writeMixedProgram } from '../package/project.js';
import { createRealm } from '../support/realm.js';
import { projectWithTools, toolsFolder } from './project.js';

const hasSlice = "('slice' in [].keys())";
const polyfills = ['polyfill', 'polyfill/standard', 'polyfill/extensions', 'polyfill/legacy'];

/** Each program gives the path of its entry, which sets the global `result` to the value beside it. */
const programs = {
  'import of the functions and the polyfill': [
    ({ write }) =>
      write(
        'imports.mjs',
        `import 'iterfuse/polyfill'; import { join } from 'iterfuse';
        globalThis.result = join([1, 2, 3].values().slice(1));`,
      ),
    '2,3',
  ],
  'require of both': [
    ({ write }) =>
      write(
        'requires.cjs',
        `require('iterfuse/polyfill'); var lib = require('iterfuse');
        lib.map = 'mine';
        globalThis.result = [lib.join([1, 2, 3].values().slice(1)), lib.map, lib.default === lib, ({}).propertyIsEnumerable.call(lib, 'default')];`,
      ),
    ['2,3', 'mine', true, false],
  ],
  'import and require in one bundle': [writeMixedProgram, mixedResult],
  'a require of the polyfill that never runs': [
    ({ write }) =>
      write(
        'never.cjs',
        `if (globalThis.isWanted) { ${polyfills.map((entry) => `require('iterfuse/${entry}');`).join('')} }
        globalThis.result = [${hasSlice}, 'zip' in Object(globalThis.Iterator)];`,
      ),
    [false, false],
  ],
  'a require of the polyfill that follows another': [
    ({ write }) => {
      write('earlier.cjs', `globalThis.hadSlice = ${hasSlice};`);
      return write(
        'follows.cjs',
        `require('./earlier.cjs'); require('iterfuse/polyfill'); globalThis.result = [hadSlice, ${hasSlice}];`,
      );
    },
    [false, true],
  ],
  'a require of the polyfill after an import, which installs nothing again': [
    ({ write }) => {
      write('later.cjs', "exports.load = function () { require('iterfuse/polyfill'); };");
      return write(
        'twice.mjs',
        `import 'iterfuse/polyfill'; import later from './later.cjs';
        Object.getPrototypeOf(Object.getPrototypeOf([].keys())).slice = 'mine';
        later.load();
        globalThis.result = [].keys().slice;`,
      );
    },
    'mine',
  ],
  'require of the legacy entry, and of the default': [
    ({ write }) =>
      write(
        'legacy.cjs',
        `require('iterfuse/polyfill/legacy');
        const { chain, join } = require('iterfuse').default;
        globalThis.result = [chain([1, 2, 3]).slice(-2).join(), join([1, 2].values().filterMap(String))];`,
      ),
    ['2,3', '1,2'],
  ],
};

const withRollup = (options) => async (input) => {
  const bundle = await rollup({ input, plugins: [nodeResolve(), commonjs(options)], logLevel: 'silent' });
  return (await bundle.generate({ format: 'iife', name: 'app' })).output[0].code;
};

const withWebpack =
  (bundler, babel) =>
  async (entry, { folder }) => {
    const rule = { include: /node_modules.iterfuse.dist/, loader: 'babel-loader' };
    const stats = await promisify(bundler)({
      mode: 'production',
      optimization: { minimize: false },
      performance: false,
      context: folder,
      entry,
      output: { path: folder },
      module: { rules: babel ? [{ ...rule, options: { ...babel, cwd: toolsFolder } }] : [] },
    });
    expect([stats.hasErrors(), stats.hasWarnings()], String(stats)).to.deep.equal([false, false]);
    return readFileSync(join(folder, 'main.js'), 'utf8');
  };

const presets = (options = {}) => [['@babel/preset-env', options]];
const usage = { useBuiltIns: 'usage', corejs: '3.51' };
const runtime = (options = {}) => [['@babel/plugin-transform-runtime', options]];

const lowerings = {
  "useBuiltIns: 'usage'": { presets: presets(usage) },
  'transform-runtime': { presets: presets(), plugins: runtime() },
  'transform-runtime and core-js': { presets: presets(), plugins: runtime({ corejs: 3 }) },
  "modules: 'commonjs'": { presets: presets({ modules: 'commonjs' }) },
  "modules: 'commonjs' and useBuiltIns": { presets: presets({ ...usage, modules: 'commonjs' }) },
  "modules: 'commonjs' and transform-runtime": {
    presets: presets({ modules: 'commonjs' }),
    plugins: runtime(),
  },
};

/** Each set-up gives the text of a script. */
const setUps = {
  esbuild: (entry) => buildSync({ entryPoints: [entry], bundle: true, write: false }).outputFiles[0].text,
  Rollup: withRollup(),
  'Rollup with requireReturnsDefault': withRollup({ requireReturnsDefault: true }),
  // Bun's scripts never run an entry that is CommonJS.
  Bun: (entry, { run, write }) =>
    run(bunBinary, ['build', write('bun.mjs', `import '${entry}';`), '--format=iife']),
  webpack: withWebpack(webpack),
  Rspack: withWebpack(rspack),
  "Rspack, with Babel's modules: 'commonjs'": withWebpack(rspack, lowerings["modules: 'commonjs'"]),
  ...Object.fromEntries(
    Object.entries(lowerings).map(([name, babel]) => [
      `webpack, with Babel's ${name}`,
      withWebpack(webpack, babel),
    ]),
  ),
};

describe('loading in a bundler', () => {
  let project;
  before(() => (project = projectWithTools()));

  for (const [setUp, bundle] of Object.entries(setUps))
    for (const [program, [write, expected]] of Object.entries(programs))
      it(`${setUp}: ${program}`, async () => {
        const code = await bundle(
          write(project, { isLoweredToCommonJs: setUp.includes("'commonjs'") }),
          project,
        );
        const realm = createRealm();
        realm.run(`${code}; undefined`);
        expect(realm.run('result')).to.deep.equal(expected);
        // Each copy of the library has this key once. The legacy entry is a build of its own.
        const copies = code.split('[[Helper]]').length - 1;
        expect(copies).to.equal(/never|legacy/.test(program) ? 2 : 1);
      });
});
