// In a project that has iterfuse and nothing else.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { nodeBinary } from '../engines/engines.js';
import { compilers, typeErrors } from '../support/compilers.js';
import { projectWithTarball } from './project.js';

describe("the tools' entries, with no tool installed", () => {
  let project;
  before(() => (project = projectWithTarball()));

  it('bring no package but core-js', () => {
    const names = readdirSync(join(project.folder, 'node_modules')).filter((name) => !name.startsWith('.'));
    expect(names).to.deep.equal(['core-js', 'iterfuse']);
  });

  for (const name of ['vite', 'rollup', 'esbuild', 'loader', 'register']) {
    it(`iterfuse/${name} says at start-up how to install Babel`, function () {
      if (!nodeBinary('24') && !process.env.CI) this.skip();
      for (const program of [
        `require('iterfuse/${name}')()`,
        `import('iterfuse/${name}').then((entry) => entry.default())`,
      ])
        expect(() => project.run(nodeBinary('24'), ['-e', program])).to.throw(
          `Error: iterfuse/${name} needs @babel/core, version 7 or 8. Install it with: npm install --save-dev @babel/core`,
        );
    });
  }

  for (const [version, compiler] of Object.entries(compilers)) {
    it(`give no type error in TypeScript ${version}`, () => {
      const program = `import vite from 'iterfuse/vite'; import rollup from 'iterfuse/rollup'; import esbuild from 'iterfuse/esbuild';
        import loader from 'iterfuse/loader'; import 'iterfuse/register';
        export const all = [vite(), rollup({ report: true }), esbuild(), loader];`;
      const files = ['config.mts', 'config.cts'].map((file) => project.write(file, program));
      const compilerOptions = {
        lib: ['es2020'],
        module: 'nodenext',
        strict: true,
        types: [],
        declaration: true,
        outDir: 'out',
      };
      project.write('tsconfig.json', JSON.stringify({ compilerOptions, files }));
      expect(typeErrors(compiler, [], project.folder)).to.equal('');
    });
  }
});
