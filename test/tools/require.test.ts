// `require` in the tools that test/package does not have. The package may be lowered with the app, as for old browsers.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { runInNewContext } from 'node:vm';
import { rspack } from '@rspack/core';
import { expect } from 'chai';
import webpack from 'webpack';
import { bunBinary } from '../engines/engines.js';
import { mixedResult, writeMixedProgram } from '../package/project.js';
import { projectWithTools, tool, toolsFolder } from './project.js';

describe('require beside import', () => {
  let project, mixed;
  before(() => (mixed = writeMixedProgram((project = projectWithTools()))));

  const resultOf = (file) =>
    runInNewContext(`${readFileSync(join(project.folder, file), 'utf8')};globalThis.result`);

  async function build(bundler, entry, rules = []) {
    const { folder } = project;
    const options = { mode: 'production', optimization: { minimize: false }, performance: false };
    const stats = await promisify(bundler)({
      ...options,
      context: folder,
      entry,
      output: { path: folder },
      module: { rules },
    });
    expect([stats.hasErrors(), stats.hasWarnings()], String(stats)).to.deep.equal([false, false]);
    return resultOf('main.js');
  }

  it('is one copy on Bun and in its bundles', () => {
    const entry = project.write('print.mjs', "import './mixed.mjs'; console.log(JSON.stringify(result));");
    const bundles = ['bun', 'browser'].map((target) => {
      project.run(bunBinary, ['build', entry, `--target=${target}`, `--outfile=${target}.mjs`]);
      return `${target}.mjs`;
    });
    for (const file of [entry, ...bundles])
      expect(JSON.parse(project.run(bunBinary, [file])), file).to.deep.equal(mixedResult);
  });

  it('is one copy in Rspack', async () => expect(await build(rspack, mixed)).to.deep.equal(mixedResult));

  it('is one copy in Vite', () => {
    project.write(
      'vite.config.mjs',
      `export default { build: { lib: { entry: 'mixed.mjs', formats: ['iife'], name: 'app', fileName: 'app' } } };`,
    );
    project.run(tool('vite'), ['build']);
    expect(resultOf('dist/app.iife.js')).to.deep.equal(mixedResult);
  });

  const lowerings = {
    "useBuiltIns: 'usage'": { presets: [['@babel/preset-env', { useBuiltIns: 'usage', corejs: '3.51' }]] },
    'transform-runtime': { presets: ['@babel/preset-env'], plugins: ['@babel/plugin-transform-runtime'] },
    'transform-runtime and core-js': {
      presets: ['@babel/preset-env'],
      plugins: [['@babel/plugin-transform-runtime', { corejs: 3 }]],
    },
  };
  for (const [name, options] of Object.entries(lowerings)) {
    const rule = {
      include: /node_modules.iterfuse.dist/,
      loader: 'babel-loader',
      options: { ...options, cwd: toolsFolder },
    };

    it(`is one copy in webpack, when Babel lowers the package with ${name}`, async () => {
      expect(await build(webpack, mixed, [rule])).to.deep.equal(mixedResult);
    });

    it(`runs in webpack, when Babel lowers the package with ${name}`, async () => {
      const entry = project.write(
        'job.cjs',
        `require('iterfuse/polyfill/legacy');
        const { chain, join } = require('iterfuse').default;
        globalThis.result = [chain([1, 2, 3]).slice(-2).join(), join([1, 2].values().filterMap(String))];`,
      );
      expect(await build(webpack, entry, [rule])).to.deep.equal(['2,3', '1,2']);
    });
  }
});
