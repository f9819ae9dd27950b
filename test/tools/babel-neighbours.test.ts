// The Babel plugin beside the other tools and libraries of a user's project.
import { readFileSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { buildSync } from 'esbuild';
import { expect } from 'chai';
import { nodeBinary } from '../engines/engines.js';
import { projectWithTools, tool } from './project.js';

const viteConfig = (plugins, more = '') => `import babel from '@rolldown/plugin-babel';
  export default { plugins: [babel({ plugins: ${JSON.stringify(plugins)} })], ${more} };`;

describe('iterfuse/babel beside other tools', () => {
  let project;
  before(() => (project = projectWithTools()));

  const read = (name) => readFileSync(join(project.folder, name), 'utf8');

  /** What Babel makes of `code`, with `plugins` and no config file. */
  const transform = (code, plugins) =>
    project.runModule(`import { transformSync } from '@babel/core';
      const options = { configFile: false, filename: 'a.jsx', parserOpts: { plugins: ['jsx'] }, plugins: ${JSON.stringify(plugins)} };
      console.log(JSON.stringify(transformSync(${JSON.stringify(code)}, options).code));`);

  for (const provider of ['v8', 'istanbul']) {
    it(`leaves Vitest's ${provider} coverage as it is`, () => {
      project.write(
        'any.mjs',
        `import { some } from 'iterfuse'; export const any = (rows) => some(rows, (n) => (n ? true : false));`,
      );
      project.write(
        'any.spec.mjs',
        `import { expect, test } from 'vitest'; import { any } from './any.mjs';
        test('any', () => expect(any([0, 1])).toBe(true));`,
      );
      const [plain, withPlugin] = [[], ['iterfuse/babel']].map((plugins) => {
        project.write('vite.config.mjs', viteConfig(plugins));
        const coverage = ['enabled', `provider=${provider}`, 'reporter=json-summary'].map(
          (each) => `--coverage.${each}`,
        );
        project.run(nodeBinary('24'), [tool('vitest'), 'run', ...coverage]);
        return JSON.parse(read('coverage/coverage-summary.json')).total;
      });
      expect(plain.branches).to.include({ total: 2, covered: 2 });
      expect(withPlugin).to.deep.equal(plain);
    });
  }

  it("leaves c8's coverage as it is, also when @babel/register has cached a fused file", () => {
    project.write('babel.config.json', '{ "plugins": ["iterfuse/babel"] }');
    project.write(
      'cached.js',
      "require('iterfuse').some([1], () => console.log(/_loop/.test(new Error().stack)));",
    );
    const args = ['--require', '@babel/register', './cached.js'];
    const c8 = [resolve('node_modules/c8/bin/c8.js'), '--reporter=json-summary', process.execPath];
    expect([args, [...c8, ...args]].map((each) => project.run(process.execPath, each))).to.deep.equal([
      'true',
      'false',
    ]);
    expect(JSON.parse(read('coverage/coverage-summary.json')).total.branches.pct).to.equal(100);
    rmSync(join(project.folder, 'babel.config.json'));
  });

  it("keeps a classic worker a script in Vite's dev server, and a JSX pragma in force", () => {
    project.write('vite.config.mjs', viteConfig(['iterfuse/babel']));
    project.write('worker.js', 'onmessage = ({ data }) => postMessage(data.values().some((n) => n));');
    project.write(
      'list.jsx',
      `/** @jsxImportSource preact */
      export const List = ({ rows }) => <ul>{rows.values().map((row) => <li />).toArray()}</ul>;`,
    );
    const [worker, list] = project.runModule(
      `import { createServer } from 'vite';
      const server = await createServer({ logLevel: 'silent', server: { middlewareMode: true, ws: false }, optimizeDeps: { noDiscovery: true } });
      const results = await Promise.all(['/worker.js?worker_file&type=classic', '/list.jsx'].map((url) => server.transformRequest(url)));
      console.log(JSON.stringify(results.map(({ code }) => code)));
      await server.close();`,
      nodeBinary('24'),
    );
    expect(() => Function(worker)).not.to.throw();
    expect(list)
      .to.match(/preact\/jsx-runtime/)
      .and.include('_loop');
  });

  it('lets Vite drop a call of a function that is marked as having no side effects', () => {
    project.write(
      'vite.config.mjs',
      viteConfig(
        ['iterfuse/babel'],
        `build: { lib: { entry: 'pure.mjs', formats: ['es'], fileName: 'out' } }`,
      ),
    );
    project.write(
      'pure.mjs',
      `import { some } from 'iterfuse';
      /* @__NO_SIDE_EFFECTS__ */
      function check(rows) { return some(rows, (row) => row.isDroppable); }
      check(globalThis.rows); export const kept = 'kept';`,
    );
    project.run(nodeBinary('24'), [tool('vite'), 'build']);
    expect(read('dist/out.mjs')).to.include('kept').and.not.include('isDroppable');
  });

  it('gives each file its own loops under babel --out-file', () => {
    project.write(
      'one.js',
      `require('iterfuse/polyfill'); console.log([1, 2].values().map((n) => -n).toArray().join());`,
    );
    project.write('two.js', `require('iterfuse/polyfill'); console.log([1, 2].values().some((n) => n > 1));`);
    project.run(tool('babel'), ['one.js', 'two.js', '--plugins', 'iterfuse/babel', '--out-file', 'all.js']);
    expect(read('all.js')).to.include('_loop');
    expect(project.run(process.execPath, ['all.js'])).to.equal('-1,-2\ntrue');
  });

  for (const [coreJs, expected] of [
    ['core-js-3.25', [10, 10]],
    ['core-js', [10, null]],
  ]) {
    it(`runs the methods of ${coreJs} as written`, () => {
      const code = `import '${coreJs}/full/iterator/index.js';
        let isLoop;
        const parse = (...args) => ((isLoop = /_loop/.test(new Error().stack.split('\\n')[2])), parseInt(...args));
        console.log(JSON.stringify([['10', '10'].values().map(parse).toArray(), isLoop]));`;
      const fused = transform(code, ['iterfuse/babel']);
      expect(fused).to.include('_loop');
      for (const program of [code, fused])
        expect(project.runModule(program)).to.deep.equal([expected, false]);
    });
  }

  it("keeps core-js's iterator methods out of the bundle, with the exclude of the polyfill's page", async () => {
    const [, config] = /^```mjs\n([^]*?)^```/m.exec(readFileSync('docs/polyfill.md', 'utf8'));
    project.write('.browserslistrc', 'chrome 100');
    project.write(
      'app.js',
      "import 'iterfuse/polyfill'; globalThis.result = rows.values().map(String).filter(Boolean).take(1).toArray();",
    );
    const [excluded, included] = [config, config.replace(/, exclude: .*?\/\]/, '')].map((text) => {
      project.write('usage.config.mjs', text);
      project.run(tool('babel'), [
        'app.js',
        '--config-file',
        './usage.config.mjs',
        '--out-file',
        'lowered.js',
      ]);
      return buildSync({
        entryPoints: [join(project.folder, 'lowered.js')],
        bundle: true,
        minify: true,
        write: false,
        metafile: true,
      });
    });
    const hasMethods = ({ metafile }) =>
      Object.keys(metafile.inputs).some((path) => /es(next)?\.iterator\./.test(path));
    expect([hasMethods(excluded), hasMethods(included)]).to.deep.equal([false, true]);
    expect(included.outputFiles[0].text.length / excluded.outputFiles[0].text.length).to.be.above(2);
  });

  const compiler = 'babel-plugin-react-compiler';

  it('heeds iterfuse-ignore after React Compiler', () => {
    const code = (comment) => `export function List({ rows }) {
      ${comment}
      const names = rows.values().map((row) => row.name).toArray();
      return <p>{names}</p>;
    }`;
    const [marked, unmarked] = ['// iterfuse-ignore', ''].map((comment) =>
      transform(code(comment), [compiler, 'iterfuse/babel']),
    );
    expect(unmarked).to.include('_loop');
    expect(marked).to.include('_c(').and.not.include('_loop');
  });

  it('fuses named steps after React Compiler', () => {
    const code = `import { filter, take, toArray } from 'iterfuse';
      export function List({ rows, size }) {
        const paid = filter(rows, (row) => row.isPaid);
        const page = take(paid, size);
        return <p>{toArray(page)}</p>;
      }`;
    expect(transform(code, [compiler, 'iterfuse/babel']))
      .to.include('_c(')
      .and.include('_step');
  });

  for (const [limit, isFused] of [
    ['i', true],
    ['i + 1', false],
    ['size * 2', true],
  ]) {
    it(`lets React Compiler memoize a component with take(${limit}) in a for loop`, () => {
      const output = transform(
        `export function List({ rows, size }) {
          const pages = [];
          for (let i = 0; i < 3; i++) pages.push(rows.values().map((row) => row.name).take(${limit}).toArray());
          return <p>{pages}</p>;
        }`,
        ['iterfuse/babel', compiler],
      );
      expect([output.includes('_c('), output.includes('_loop')]).to.deep.equal([true, isFused]);
    });
  }
});
