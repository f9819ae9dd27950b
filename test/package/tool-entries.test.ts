// In a project that has iterfuse and nothing else.
import { existsSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect } from 'chai';
import { nodeBinary } from '../engines/engines.js';
import { compilers, typeErrors } from '../support/compilers.js';
import { createProject, projectWithTarball } from './project.js';

describe("the tools' entries, with no tool installed", () => {
  let project;
  before(() => (project = projectWithTarball()));

  it('bring no package but core-js', () => {
    const names = readdirSync(join(project.folder, 'node_modules')).filter((name) => !name.startsWith('.'));
    expect(names).to.deep.equal(['core-js', 'iterfuse']);
  });

  it("leave a project's Babel out of a production install", () => {
    const other = createProject();
    other.install(project.tarball);
    other.run('npm', ['install', '--prefer-offline', '--no-audit', '--save-dev', '@babel/core@7']);
    other.run('npm', ['ci', '--prefer-offline', '--no-audit', '--omit=dev']);
    const packages = other.run('npm', ['ls', '--omit=dev', '--all', '--parseable']).split('\n').slice(1);
    expect(packages.map((path) => basename(path))).to.have.members(['core-js', 'iterfuse']);
    expect(existsSync(join(other.folder, 'node_modules/@babel/core'))).to.equal(false);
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
