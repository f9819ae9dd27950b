import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect } from 'chai';
import ts from 'ts5';

/** A folder may import its own layer and those before it. */
const layers = [
  ['src/engine'],
  ['src/protocol'],
  ['src/adapters', 'src/consumers', 'src/sources'],
  ['src/compose'],
  ['src/index.ts', 'src/compile', 'src/stdlib', 'src/async'],
  ...['runtime', 'find', 'plan', 'write', 'tools'].map((folder) => [`src/plugin/${folder}`]),
  ['polyfills'],
];
const layerOf = (file) => layers.findIndex((folders) => folders.some((folder) => file.startsWith(folder)));

const files = ['src', 'polyfills'].flatMap((folder) =>
  readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => `${folder}/${file.replaceAll('\\', '/')}`),
);

const importsIn = (file, text) =>
  ts
    .preProcessFile(text)
    .importedFiles.map(({ fileName }) => posix.join(posix.dirname(file), fileName).replace(/js$/, 'ts'));

describe('the layout', () => {
  it('has no import that climbs', () => {
    expect(files.filter((file) => layerOf(file) < 0)).to.deep.equal([]);
    const imports = files.flatMap((file) =>
      importsIn(file, readFileSync(file, 'utf8')).map((other) => [file, other]),
    );
    expect(imports.length).to.be.above(300);
    expect(imports.filter(([file, other]) => layerOf(other) > layerOf(file))).to.deep.equal([]);
  });

  it('has no imports that circle, types aside', () => {
    const withoutTypes = (file) =>
      ts.transpile(readFileSync(file, 'utf8'), { target: 'esnext', module: 'esnext' });
    const left = new Map(files.map((file) => [file, importsIn(file, withoutTypes(file))]));
    for (let size; size !== left.size;) {
      size = left.size;
      for (const [file, others] of left) if (!others.some((other) => left.has(other))) left.delete(file);
    }
    expect([...left.keys()]).to.deep.equal([]);
  });

  it('marks the derived files by their names', () => {
    const derived = files.filter((file) => readFileSync(file, 'utf8').startsWith('// Written by'));
    expect(derived)
      .to.have.length(7)
      .and.members(files.filter((file) => file.endsWith('.generated.ts')));
  });
});
