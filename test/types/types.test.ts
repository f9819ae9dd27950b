import { rmSync } from 'node:fs';
import { expect } from 'chai';
import { write, writeJson } from '../../scripts/write.js';
import { markdownExamples, tsdocExamples, typeScriptExamples } from '../docs/examples.js';
import { compilers, projectErrors } from '../support/compilers.js';

/** A project of the examples. Those that load the polyfill's types are apart, as the types are global. */
function projectOf(name, examples) {
  const folder = `.cache/examples/${name}`;
  rmSync(folder, { recursive: true, force: true });
  for (const { place, code } of examples) write(`${folder}/${place.replace(/\W/g, '-')}.ts`, code);
  const compilerOptions = { target: 'es2022', lib: ['es2022', 'dom'] };
  writeJson(`${folder}/tsconfig.json`, {
    extends: '../../../test/types/tsconfig.json',
    compilerOptions,
    files: [],
    include: ['*.ts'],
  });
  return folder;
}

describe('the built types', () => {
  for (const [version, compiler] of Object.entries(compilers)) {
    it(`infer as asserted on TypeScript ${version}`, () => {
      expect(projectErrors(compiler, 'test/types')).to.equal('');
    });

    it(`fit the newest lib, with and without the polyfill's, on TypeScript ${version}`, () => {
      for (const project of ['tsconfig.json', 'with-polyfill.json'])
        expect(
          projectErrors(compiler, `test/types/esnext/${project}`, { skipDefaultLibCheck: false }),
        ).to.equal('');
    });

    it(`take a fetch body without dom.asynciterable, on TypeScript ${version}`, () => {
      expect(projectErrors(compiler, 'test/types/dom')).to.equal('');
    });

    it(`name both item types for each stage that does not fit, on TypeScript ${version}`, () => {
      const errors = projectErrors(compiler, 'test/types/mismatches')
        .split(/stages\.ts\((?=\d)/)
        .slice(1);
      expect(errors.map((error) => parseInt(error))).to.deep.equal([12, 13, 14, 15, 16, 17, 18]);
      for (const error of errors)
        expect(error).to.match(/Property 'peel' is missing in type 'Apple' but required in type 'Orange'/);
    });

    it(`say that out cannot hold the items, in every form, on TypeScript ${version}`, () => {
      const errors = projectErrors(compiler, 'test/types/mismatches/buffers.json')
        .split(/buffers\.ts\((?=\d)/)
        .slice(1);
      expect(errors.map((error) => parseInt(error))).to.deep.equal([9, 10, 11, 12, 13, 14, 15]);
      for (const error of errors) expect(error).to.include('out cannot hold these items');
    });

    it(`compile the examples of the TSDoc, the README and the guide, and those in TypeScript, on TypeScript ${version}`, () => {
      const examples = [
        ...tsdocExamples,
        ...markdownExamples.filter(({ place }) => /^(README|docs\/guide)/.test(place)),
        ...typeScriptExamples,
      ];
      const groups = {
        pure: /^(?![^]*iterfuse\/(polyfill|install))/,
        polyfill: /import 'iterfuse\/polyfill/,
        install: /iterfuse\/install/,
      };
      for (const [name, pattern] of Object.entries(groups)) {
        const project = projectOf(
          name,
          examples.filter(({ code }) => pattern.test(code)),
        );
        expect(projectErrors(compiler, project)).to.equal('');
      }
    });
  }
});
