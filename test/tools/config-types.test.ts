import { expect } from 'chai';
import { compilers, typeErrors } from '../support/compilers.js';
import { projectWithTools } from './project.js';

describe("the tools' entries", () => {
  it("have types that fit each tool's config", () => {
    const project = projectWithTools();
    project.write(
      'configs.mts',
      `import forVite from 'iterfuse/vite'; import forRollup from 'iterfuse/rollup'; import forEsbuild from 'iterfuse/esbuild';
      import * as vite from 'vite'; import * as rollup from 'rollup'; import * as rolldown from 'rolldown';
      import * as tsdown from 'tsdown'; import * as esbuild from 'esbuild'; import * as tsup from 'tsup';
      vite.defineConfig({ plugins: [forVite({ report: true })] });
      rollup.defineConfig({ plugins: [forRollup()] });
      rolldown.defineConfig({ plugins: [forRollup()] });
      tsdown.defineConfig({ plugins: [forRollup()] });
      esbuild.build({ plugins: [forEsbuild()] });
      tsup.defineConfig({ esbuildPlugins: [forEsbuild()] });
      // @ts-expect-error there is no such option
      forVite({ include: 'src' });`,
    );
    const compilerOptions = {
      module: 'nodenext',
      strict: true,
      skipLibCheck: true,
      noEmit: true,
      types: ['node'],
    };
    project.write('tsconfig.json', JSON.stringify({ compilerOptions, files: ['configs.mts'] }));
    expect(typeErrors(compilers.newest, [], project.folder)).to.equal('');
  });
});
