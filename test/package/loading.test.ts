import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parse } from 'acorn';
import { expect } from 'chai';
import { publint } from 'publint';
import { bridgedEntries, entries } from '../../scripts/entries.js';
import { nodeBinary } from '../engines/engines.js';
import { createProject, mainJob, projectWithTarball } from './project.js';

const useFunctions = `${mainJob} var it = require('iterfuse'); console.log(it.toArray(it.slice(it.filterMap(rows, sizeOf), -2)).join());`;
const useMethods = (entry) =>
  `${mainJob} require('${entry}'); console.log(rows[Symbol.iterator]().filterMap(sizeOf).slice(-2).toArray().join());`;

const isForBundlers = (file) => /tools-|\b(babel|vite|rollup|esbuild|loader|register)\.js$/.test(file);

const inPrograms = entries.filter(({ isForTools, isBundled }) => !isForTools || isBundled);

describe('the tarball', () => {
  let project;
  before(() => (project = projectWithTarball()));

  for (const { subpath, installs } of inPrograms) {
    const name = `iterfuse${subpath.slice(1)}`;
    it(`loads ${name} through import and require, with the same exports`, () => {
      const loaders = { module: `await import('${name}')`, commonjs: `require('${name}')` };
      const [imported, required] = Object.entries(loaders).map(([type, load]) => {
        const program = `const entry = ${load}; console.log(JSON.stringify([Object.keys(entry).sort(), '${subpath.endsWith('extensions') ? 'slice' : 'join'}' in [].keys()]));`;
        return JSON.parse(project.run(process.execPath, [`--input-type=${type}`, '-e', program]));
      });
      expect(imported).to.deep.equal(required);
      expect(installs ? imported[1] : imported[0].length > 0).to.equal(true);
    });
  }

  const oldNodes = [
    ['8', 'iterfuse', useFunctions],
    ['8', 'iterfuse/polyfill', useMethods('iterfuse/polyfill')],
    [
      '8',
      'every entry',
      `${JSON.stringify(inPrograms)}.forEach((entry) => require('iterfuse' + entry.subpath.slice(1))); ${useFunctions}`,
    ],
    ['0.10', 'iterfuse/polyfill/legacy', useMethods('iterfuse/polyfill/legacy')],
    ['0.10', 'the script', `require('iterfuse/dist/iterfuse.min.js'); console.log(iterfuse.join([2, 3]));`],
  ];
  for (const [version, what, program] of oldNodes) {
    it(`loads ${what} on Node ${version}, which ignores exports`, function () {
      if (!nodeBinary(version) && !process.env.CI) this.skip();
      expect(project.run(nodeBinary(version), [project.write('old.js', program)])).to.equal('2,3');
    });
  }

  it('is ES2015 but for the async entry and the plugin, and ES5 where it says so', () => {
    const dist = join(project.folder, 'node_modules/iterfuse/dist');
    const files = readdirSync(dist, { recursive: true }).filter((file) => file.endsWith('.js'));
    expect(files).to.include.members(['iterfuse.min.js', 'polyfill.legacy.min.js', 'cjs/legacy.js']);
    for (const file of files) {
      const isEs5 = /\.min\.js$|legacy\.js$/.test(file);
      const text = readFileSync(join(dist, file), 'utf8');
      if (isEs5) parse(text.replace(/^import .*/gm, ''), { ecmaVersion: 5 });
      else
        parse(text, {
          ecmaVersion: isForBundlers(file) ? 2020 : file.endsWith('async.js') ? 2017 : 2015,
          sourceType: file.startsWith('esm') ? 'module' : 'script',
        });
      expect(/['"]core-js\/|__core-js_shared__/.test(text), file).to.equal(/legacy\.(min\.)?js$/.test(file));
    }
  });

  it('holds the docs and the examples, and every relative link in them leads somewhere', () => {
    const root = join(project.folder, 'node_modules/iterfuse');
    const pages = ['README.md', ...readdirSync(join(root, 'docs')).map((name) => `docs/${name}`)].filter(
      (page) => page.endsWith('.md'),
    );
    const read = (path) => readFileSync(path, 'utf8');
    const anchorsOf = (path) =>
      read(path)
        .match(/(?<=^#+ ).*/gm)
        .map((title) =>
          title
            .toLowerCase()
            .replace(/[^\w -]/g, '')
            .replaceAll(' ', '-'),
        );
    const links = pages.flatMap((page) =>
      [...read(join(root, page)).matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g)].map(([, file, anchor]) => ({
        path: file ? join(root, page, '..', file) : join(root, page),
        anchor,
      })),
    );
    expect(links.map(({ path }) => path)).to.include.members(
      ['docs/api.md', 'examples/word-counts.js'].map((file) => join(root, file)),
    );
    expect(
      links.filter(({ path, anchor }) => !existsSync(path) || (anchor && !anchorsOf(path).includes(anchor))),
    ).to.deep.equal([]);
  });

  it('has examples that run where they are installed', () => {
    const example = (name, ...args) =>
      project.run(process.execPath, [`node_modules/iterfuse/examples/${name}.js`, ...args]);
    expect(example('file-sizes', project.folder)).to.include('package.json');
    expect(example('word-counts', project.write('words.txt', 'to be or not to be'))).to.include('2 be');
  });

  it('installs the polyfill again when a test loads it afresh', () => {
    const program = `require('iterfuse/polyfill'); delete Iterator.prototype.slice;
      delete require.cache[require.resolve('iterfuse/polyfill')]; require('iterfuse/polyfill'); typeof [].keys().slice`;
    expect(project.run(process.execPath, ['-p', program])).to.equal('function');
  });

  it('keeps the licence of each package that the build tools bundle', () => {
    const shared = join(project.folder, 'node_modules/iterfuse/dist/esm/shared');
    const text = readdirSync(shared)
      .map((file) => readFileSync(join(shared, file), 'utf8'))
      .join();
    for (const name of ['remapping', 'trace-mapping', 'gen-mapping', 'resolve-uri', 'sourcemap-codec'])
      expect(text).to.include(`/*! @jridgewell/${name}\nCopyright`);
  });

  it('installs the polyfill through node --import', () => {
    const args = ['--import', 'iterfuse/polyfill', '-p', '[1, 2].values().filterMap(String).drop(1).join()'];
    expect(project.run(process.execPath, args)).to.equal('2');
  });

  it("keeps core-js's licence in the script that bundles it", () => {
    const script = readFileSync(
      join(project.folder, 'node_modules/iterfuse/dist/polyfill.legacy.min.js'),
      'utf8',
    );
    expect(script).to.include(readFileSync('node_modules/core-js/LICENSE', 'utf8').trim());
  });

  it('gives publint and arethetypeswrong nothing to find but the files for bundlers', async () => {
    const tarball = new Uint8Array(readFileSync(project.tarball)).buffer;
    const { messages } = await publint({ pack: { tarball }, strict: true });
    // It wants only ES modules under `module`, but those cannot give `require` a writable object.
    // It also takes webpack's modules for CommonJS, as their folder has no `type`.
    expect(messages.map(({ code, path }) => `${code} ${path.join(' ')}`)).to.have.members([
      ...bridgedEntries.map(({ subpath }) => `EXPORTS_MODULE_SHOULD_BE_ESM exports ${subpath} module`),
      ...inPrograms.map(
        ({ subpath, installs }) =>
          `FILE_INVALID_FORMAT exports ${subpath} ${installs ? '' : 'import '}webpack`,
      ),
    ]);
    expect(project.run(resolve('node_modules/.bin/attw'), [project.tarball])).to.include('No problems found');
  });
});

describe('a git URL', () => {
  it('builds itself on install, from the last commit, and runs the main job', () => {
    const project = createProject();
    project.install(`git+${pathToFileURL(resolve('.'))}`);
    for (const program of [useFunctions, useMethods('iterfuse/polyfill')]) {
      expect(project.run(process.execPath, ['-e', program])).to.equal('2,3');
    }
  });
});
