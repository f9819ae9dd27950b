// `require` on Bun itself and in Vite. loading-in-bundlers.test.ts has the other tools.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { expect } from 'chai';
import { bunBinary } from '../engines/engines.js';
import { mixedResult, writeMixedProgram } from '../package/project.js';
import { projectWithTools, tool } from './project.js';

describe('require beside import', () => {
  let project;
  before(() => writeMixedProgram((project = projectWithTools())));

  const resultOf = (file) =>
    runInNewContext(`${readFileSync(join(project.folder, file), 'utf8')};globalThis.result`);

  it('is one copy on Bun and in its bundles', () => {
    const entry = project.write('print.mjs', "import './mixed.mjs'; console.log(JSON.stringify(result));");
    const bundles = ['bun', 'browser'].map((target) => {
      project.run(bunBinary, ['build', entry, `--target=${target}`, `--outfile=${target}.mjs`]);
      return `${target}.mjs`;
    });
    for (const file of [entry, ...bundles])
      expect(JSON.parse(project.run(bunBinary, [file])), file).to.deep.equal(mixedResult);
  });

  it('is one copy in Vite', () => {
    project.write(
      'vite.config.mjs',
      `export default { build: { lib: { entry: 'mixed.mjs', formats: ['iife'], name: 'app', fileName: 'app' } } };`,
    );
    project.run(tool('vite'), ['build']);
    expect(resultOf('dist/app.iife.js')).to.deep.equal(mixedResult);
  });
});
