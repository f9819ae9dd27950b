import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { expect } from 'chai';
import { build, transformSync } from 'esbuild';
import { rollup } from 'rollup';
import ts from 'ts5';
import webpack from 'webpack';
import { adapters, combiners, consumers } from '../support/helper-table.js';
import { createRealm } from '../support/realm.js';
import { mixedResult, projectWithTarball, requiredExports, writeMixedProgram } from './project.js';
import { strictnessChecks, strictOutcomes } from './strictness.js';

const bundlers = {
  async esbuild(entry) {
    const { outputFiles, warnings } = await build({
      entryPoints: [entry],
      bundle: true,
      minify: true,
      write: false,
    });
    expect(warnings).to.deep.equal([]);
    return outputFiles[0].text;
  },
  async Rollup(entry) {
    const bundle = await rollup({
      input: entry,
      plugins: [nodeResolve()],
      onwarn: (warning) => expect.fail(warning.message),
    });
    return transformSync((await bundle.generate({ format: 'iife' })).output[0].code, { minify: true }).code;
  },
  async webpack(entry) {
    const path = join(entry, '../webpack');
    const stats = await promisify(webpack)({ mode: 'production', entry, output: { path } });
    expect([stats.hasErrors(), stats.hasWarnings()], String(stats)).to.deep.equal([false, false]);
    return readFileSync(join(path, 'main.js'), 'utf8');
  },
};

/** Each helper's code holds its name as a string, for its error messages. */
const helpersIn = (code) =>
  Object.keys({
    ...adapters,
    ...consumers,
    ...combiners,
    chain: 0,
    pipe: 0,
    pipeline: 0,
    thunk: 0,
    from: 0,
  }).filter((name) => code.includes(`"${name}"`));

function resultOf(code) {
  const realm = createRealm();
  realm.run(`${code}; undefined`);
  return realm.run('result');
}

for (const [name, bundle] of Object.entries(bundlers)) {
  describe(`a production build by ${name}`, () => {
    const bundled = (program) => bundle(projectWithTarball().write('entry.mjs', program));

    // Rollup needs another plugin for core-js, which is CommonJS.
    for (const entry of [
      'polyfill',
      'polyfill/standard',
      ...(name === 'Rollup' ? [] : ['polyfill/legacy']),
    ]) {
      it(`keeps a bare import of ${entry}`, async () => {
        expect(
          resultOf(await bundled(`import 'iterfuse/${entry}'; globalThis.result = [1, 2].values().join();`)),
        ).to.equal('1,2');
      });
    }

    it('keeps a bare import of polyfill/extensions', async () => {
      const code = await bundled(
        `import 'iterfuse/polyfill/extensions'; globalThis.result = [1, 2].values().slice(1).toArray();`,
      );
      expect(resultOf(code)).to.deep.equal([2]);
    });

    it('throws on a failed write, and on a receiver that is no object', async () => {
      const code = await bundled(
        `import 'iterfuse/polyfill'; ${strictnessChecks} globalThis.result = outcomes;`,
      );
      expect(resultOf(code)).to.deep.equal(strictOutcomes);
    });

    if (name !== 'Rollup') {
      it('gives each entry as the default import of a module that tsc made CommonJS', async () => {
        const program = `import lib from 'iterfuse'; import ops from 'iterfuse/ops'; import * as all from 'iterfuse';
          globalThis.result = [lib.pipe([1, 2], ops.join()), all.map === lib.map];`;
        const code = ts.transpile(program, { module: 'commonjs', esModuleInterop: true });
        const entry = projectWithTarball().write('entry.cjs', code);
        expect(resultOf(await bundle(entry))).to.deep.equal(['1,2', true]);
      });

      it('gives require an object of functions that can be added to', async () => {
        const entry = projectWithTarball().write('entry.cjs', requiredExports);
        expect(resultOf(await bundle(entry))).to.deep.equal(['function']);
      });

      it('gives require the copy that import gets, with a default that is not listed', async () => {
        expect(resultOf(await bundle(writeMixedProgram(projectWithTarball())))).to.deep.equal(mixedResult);
      });

      it('has helpers that work together when import and require are mixed', async () => {
        projectWithTarball().write('required.cjs', `exports.map = require('iterfuse').map;`);
        const code = await bundled(
          `import { join } from 'iterfuse'; import other from './required.cjs'; globalThis.result = join(other.map([1, 2], (n) => -n));`,
        );
        expect(resultOf(code)).to.equal('-1,-2');
      });
    }

    it('takes one function of iterfuse/async alone', async () => {
      const code = await bundled(
        `import { filterMap } from 'iterfuse/async'; globalThis.result = typeof filterMap([1], String).next;`,
      );
      expect([resultOf(code), helpersIn(code)]).to.deep.equal(['function', ['filterMap']]);
    });

    const uses = { iterfuse: 'filterMap([1], String)', 'iterfuse/ops': 'filterMap(String)([1])' };
    for (const [entry, use] of Object.entries(uses)) {
      it(`takes one function of ${entry} alone`, async () => {
        const code = await bundled(`import { filterMap } from '${entry}'; globalThis.result = [...${use}];`);
        expect(resultOf(code)).to.deep.equal(['1']);
        expect(helpersIn(code)).to.deep.equal(['filterMap']);
        expect(code).not.to.match(/core-js|skipped|Function\(/);
      });
    }
  });
}
