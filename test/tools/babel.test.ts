// The plugin in users' tools, set up as docs/plugin.md says.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { expect } from 'chai';
import { hermesBinary, nodeBinary, onPath } from '../engines/engines.js';
import { metroConfig, projectWithTools, tool } from './project.js';

/** It sets `outcome`: the results, and for each chain whether its callback was called by its loop. */
const job = `
  const rows = [{ size: 1 }, {}, { size: 2 }, { size: 3 }], callers = {};
  function sizeOf(row, name) {
    callers[name] = /_loop/.test(String(new Error().stack).split('\\n').slice(0, 5).join());
    return row.size;
  }
  function* walk() { yield* rows; }
  const results = [
    toArray(slice(filterMap(rows, (row) => sizeOf(row, 'functions')), 1, 3), [0, 0, 9]),
    rows.values().filterMap((row) => sizeOf(row, 'array')).slice(-1).toArray(),
    walk().map((row) => sizeOf(row, 'generator')).take(1).toArray(),
    [...new Set(rows).values().filter((row) => sizeOf(row, 'spread') > 2)],
  ];
  const outcome = { results, callers };`;
const imports = `import 'iterfuse/polyfill'; import { filterMap, slice, toArray } from 'iterfuse';`;
const results = [[2, 3, 9], [3], [1], [{ size: 3 }]];
const fused = { results, callers: { functions: true, array: true, generator: true, spread: true } };

describe('iterfuse/babel', () => {
  let project;
  before(() => (project = projectWithTools()));

  /** Has Babel write `output`, with its config file. */
  function runBabel(input, output, { core = '@babel/core', node = process.execPath, ...options } = {}) {
    project.runModule(
      `import { writeFileSync } from 'node:fs'; import { transformFileAsync } from '${core}';
      writeFileSync('${output}', (await transformFileAsync('${input}', ${JSON.stringify(options)})).code);
      console.log(0);`,
      node,
    );
  }
  const configure = (config) =>
    project.write('babel.config.js', `module.exports = ${JSON.stringify(config)};`);

  for (const [version, core, node] of [
    [7, '@babel/core', process.execPath],
    [8, 'babel-8', nodeBinary('24')],
  ]) {
    it(`works in Babel ${version}`, () => {
      configure({ plugins: ['iterfuse/babel'] });
      project.write('job.mjs', `${imports} ${job} console.log(JSON.stringify(outcome));`);
      runBabel('job.mjs', 'built.mjs', { core, node });
      expect(JSON.parse(project.run(node, ['built.mjs']))).to.deep.equal(fused);
    });

    it(`knows the names that a dotted namespace declares, in Babel ${version}`, () => {
      configure({ plugins: ['iterfuse/babel'], parserOpts: { plugins: ['typescript'] } });
      const outputs = ['A.some', 'A.other'].map((name) => {
        project.write('dotted.ts', `import { some } from 'iterfuse'; namespace ${name} { some(rows, fn); }`);
        runBabel('dotted.ts', 'built.ts', { core, node });
        return readFileSync(join(project.folder, 'built.ts'), 'utf8').includes('_loop');
      });
      expect(outputs).to.deep.equal([false, true]);
    });

    it(`gives stacks that lead to the user's lines, in Babel ${version}`, () => {
      configure({ plugins: ['iterfuse/babel'] });
      project.write(
        'fails.mjs',
        `import 'iterfuse/polyfill'; Error.stackTraceLimit = 30;
        function run(fn) {
          return [1].values()
            .map(fn)
            .toArray();
        }
        const fail = () => {
          throw new Error();
        };
        for (const fn of [fail, 42])
          try { run(fn); } catch ({ stack }) { console.log([...new Set(stack.match(/(?<=fails.mjs:)\\d+/g))].join()); }`,
      );
      runBabel('fails.mjs', 'built.mjs', { core, node, sourceMaps: 'inline' });
      expect(project.run(node, ['--enable-source-maps', 'built.mjs']).split('\n')).to.deep.equal([
        '8,5,11',
        '4,5,11',
      ]);
    });
  }

  it('works in Vite 8', () => {
    project.write('index.html', '<script type="module" src="main.ts"></script>');
    project.write('main.ts', `${imports} ${job} console.log(JSON.stringify(outcome as object));`);
    project.write(
      'vite.config.mjs',
      `import babel from '@rolldown/plugin-babel';
      export default { plugins: [babel({ plugins: ['iterfuse/babel'] })], build: { minify: false, modulePreload: false } };`,
    );
    project.run(nodeBinary('24'), [tool('vite'), 'build']);
    const assets = join(project.folder, 'dist/assets');
    const bundle = join(assets, readdirSync(assets)[0]);
    expect(JSON.parse(project.run(nodeBinary('24'), [bundle]))).to.deep.equal(fused);
    expect(readFileSync(bundle, 'utf8')).not.to.match(/\bFunction\(|uniqueBy/);
  });

  it('works in Metro, on Hermes', () => {
    configure({ presets: ['module:@react-native/babel-preset'], plugins: ['iterfuse/babel'] });
    project.write('metro.config.js', metroConfig);
    project.write('index.js', `${imports} ${job} print(JSON.stringify(outcome));`);
    project.run(tool('metro'), [
      'build',
      'index.js',
      '--out',
      'bundle.js',
      '--platform',
      'android',
      '--minify',
      'false',
    ]);
    expect(JSON.parse(project.run(hermesBinary, ['-w', 'bundle.js']))).to.deep.equal(fused);
  });

  for (const provider of ['babel', 'v8'])
    it(`leaves Jest's mocks in place, and its ${provider} coverage as it is`, () => {
      project.write('jest.config.js', `module.exports = { setupFiles: ['iterfuse/polyfill'] };`);
      project.write(
        'job.js',
        `const { filterMap, slice, toArray } = require('iterfuse'); ${job} module.exports = outcome;`,
      );
      project.write(
        'any.js',
        `const { some } = require('iterfuse'); module.exports = (rows) => some(rows, (row) => row);`,
      );
      project.write(
        'mock.test.js',
        `jest.mock('iterfuse', () => ({ some: () => 'mock' })); test('mock', () => expect(require('./any')([])).toBe('mock'));`,
      );
      project.write('ids.js', 'module.exports = (rows) => rows.values().map((row) => row).toArray();');
      project.write(
        'automock.test.js',
        `jest.enableAutomock(); jest.unmock('./ids');
      jest.mock('./any', () => (rows) => rows.values().some((row) => row));
      test('automock', () => expect([require('./ids')([1]), require('./any')([1])]).toEqual([[1], true]));`,
      );
      const [plain, withPlugin] = [[], ['iterfuse/babel']].map((plugins) => {
        configure({ plugins });
        project.write(
          'job.test.js',
          `test('job', () => expect(require('./job')).toMatchObject(${JSON.stringify({ results })}));`,
        );
        const { numPassedTests } = JSON.parse(
          project.run(process.execPath, [
            tool('jest'),
            '--json',
            '--coverage',
            `--coverageProvider=${provider}`,
            '--coverageReporters=json-summary',
          ]),
        );
        return [
          numPassedTests,
          JSON.parse(readFileSync(join(project.folder, 'coverage/coverage-summary.json'), 'utf8')).total,
        ];
      });
      expect([withPlugin[0], withPlugin[1]]).to.deep.equal([3, plain[1]]);
    });

  it("works in preset-env's ES5, on ES5 engines", () => {
    const presets = [['@babel/preset-env', { targets: 'ie 11' }]];
    configure({ presets, plugins: ['iterfuse/babel'] });
    const es5Job = job.replace('new Set(rows).values()', 'Iterator.from(rows)');
    project.write(
      'old.js',
      `${imports.replace('polyfill', 'polyfill/legacy')} ${es5Job} (typeof print === 'function' ? print : console.log)(JSON.stringify(outcome));`,
    );
    runBabel('old.js', 'built.js');
    buildSync({
      entryPoints: [join(project.folder, 'built.js')],
      bundle: true,
      outfile: join(project.folder, 'whole.js'),
    });
    // The library's own modules are ES2015, so they are lowered too.
    runBabel('whole.js', 'es5.js', { configFile: false, sourceType: 'script', compact: false, presets });
    for (const engine of [onPath('duk'), nodeBinary('0.10')]) {
      const outcome = JSON.parse(project.run(engine, ['es5.js']));
      expect([outcome.results, outcome.callers.functions]).to.deep.equal([results, true]);
    }
  });
});
