// What each tool's entry adds to the shared function. test/tools has them all in the packed build.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { resolve } from 'node:path';
import { promisify } from 'node:util';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { expect } from 'chai';
import { build, transformSync } from 'esbuild';
import { rollup } from 'rollup';
import { build as buildWithVite } from 'vite';
import webpack from 'webpack';
import { write } from '../../scripts/write.js';
import forEsbuild from '../../src/plugin/tools/esbuild.js';
import forRollup from '../../src/plugin/tools/rollup.js';
import forVite from '../../src/plugin/tools/vite.js';
import { nodeBinary } from '../engines/engines.js';
import { inShort } from './transform.js';

const pathOf = (name) => resolve('.cache/bundlers', name);
const save = (name, text) => (write(pathOf(name), text), pathOf(name));

const program = 'interface A {\n}\nexport const found = rows.values().some((row) => row);';
const asJavaScript = program.replace(/^[^]*?\}/, '\n');

describe("the tools' entries", () => {
  const { env } = process;
  const { log } = console;
  let report;
  beforeEach(() => {
    rmSync(pathOf('.'), { recursive: true, force: true });
    save('package.json', '{}');
    mkdirSync(pathOf('node_modules'));
    symlinkSync(resolve('.'), pathOf('node_modules/iterfuse'));
    // The plugin leaves a run that measures coverage alone.
    process.env = { ...env, NODE_V8_COVERAGE: '' };
    report = [];
    console.log = (line, ...rest) =>
      /fused/.test(line)
        ? report.push(inShort(line).replace(/.*[\\/]bundlers[\\/]/, ''))
        : log(line, ...rest);
  });
  afterEach(() => {
    rmSync(pathOf('.'), { recursive: true });
    process.env = env;
    console.log = log;
  });

  it('refuse a bad option, each in its own name', () => {
    for (const [name, create] of Object.entries({ vite: forVite, rollup: forRollup, esbuild: forEsbuild })) {
      expect(() => create({ reprot: true })).to.throw(
        `iterfuse/${name}: the only option is report, got "reprot"`,
      );
      expect(() => create(true)).to.throw(
        `iterfuse/${name}: options must be an object or undefined, got true`,
      );
    }
  });

  describe('iterfuse/rollup', () => {
    async function bundled({ plugins = [], input = save('a.js', asJavaScript), ...options }) {
      const bundle = await rollup({ input, plugins: [forRollup({ report: true }), ...plugins], ...options });
      return (await bundle.generate({ sourcemap: true })).output[0].code;
    }

    it('runs after a later plugin, and reports the line in the saved file', async () => {
      const typeScript = {
        name: 'ts',
        transform: (code) => transformSync(code, { loader: 'ts', sourcemap: true }),
      };
      const code = await bundled({
        input: save('a.ts', program),
        plugins: [typeScript],
        external: /^iterfuse/,
      });
      expect([code.includes('_loop'), report]).to.deep.equal([true, ['a.ts:3: fused']]);
    });

    it('adds no import that the build would leave unresolved, or bundle as a second copy', async () => {
      const refusing = {
        name: 'refusing',
        resolveId: (id) => (id.startsWith('iterfuse') ? Promise.reject(new Error('no')) : null),
      };
      for (const options of [{}, { plugins: [refusing] }, { external: ['iterfuse'] }])
        expect(await bundled(options)).not.to.include('_loop');
      expect(report).to.deep.equal([
        ...Array(2).fill('a.js:3: not fused: the build cannot resolve iterfuse/babel/runtime'),
        'a.js:3: not fused: iterfuse is external, but iterfuse/babel/runtime is not',
      ]);
    });

    it('adds no require that would stay in the bundle', async () => {
      for (const rest of ['', '// No iterfuse-ignore here', "require('iterfuse');"])
        await bundled({ input: save('a.cjs', `rows.values().some(f); ${rest}`), external: /^iterfuse/ });
      await bundled({ input: save('a.cjs', 'rows.values().some(f);'), plugins: [nodeResolve()] });
      expect(report).to.deep.equal(Array(4).fill('a.cjs:1: not fused: a require would stay in the bundle'));
    });

    it('gives a script whose iterfuse is external a global for the runtime', async () => {
      const input = save(
        'a.js',
        "import { some } from 'iterfuse'; export const found = some([1], (n) => n);",
      );
      const bundle = await rollup({ input, plugins: [forRollup()], external: /^iterfuse/ });
      for (const globals of [{ iterfuse: 'lib' }, (name) => (name === 'iterfuse' ? 'lib' : 'missing')]) {
        const { code } = (await bundle.generate({ format: 'iife', name: 'mine', globals })).output[0];
        expect(Function('lib', `${code}; return mine.found;`)(await import('../../src/index.js'))).to.equal(
          true,
        );
      }
    });

    for (const [name, file] of [
      ['ts', 'a.ts'],
      ['rpt2', 'a.js'],
    ]) {
      it(`gives no loop to the plugin ${name}, which may check the types of ${file}`, async () => {
        const seen = [];
        const checker = { name, transform: (code) => void seen.push(code) };
        const text = `${asJavaScript}\n// iterfuse-ignore\nrows.keys().some(f);`;
        const code = await bundled({
          input: save(file, text),
          plugins: [null, checker],
          external: /^iterfuse/,
        });
        expect([seen, code.includes('_loop')]).to.deep.equal([[text], true]);
      });
    }

    it('forgets a build that failed', async () => {
      const settings = {
        input: pathOf('a.js'),
        plugins: [
          forRollup(),
          {
            name: 'parser',
            transform(code) {
              this.parse(code);
            },
          },
        ],
        external: /^iterfuse/,
      };
      save('a.js', '// iterfuse-ignore\nrows.keys().some(');
      expect(await rollup(settings).catch(() => 'failed')).to.equal('failed');
      save('a.js', asJavaScript);
      expect((await (await rollup(settings)).generate({})).output[0].code).to.include('_loop');
    });

    it('leaves a virtual module alone', async () => {
      const virtual = { name: 'virtual', resolveId: (id) => `\0${id}`, load: () => asJavaScript };
      expect(await bundled({ plugins: [virtual], external: /^iterfuse/ })).not.to.include('_loop');
    });
  });

  it('iterfuse/vite reports the right lines with and without source maps, and adds no map', async () => {
    save('worker.ts', program);
    save('data.txt', asJavaScript);
    save(
      'main.ts',
      `${program}\nnew Worker(new URL('./worker.ts', import.meta.url)); export { default } from './data.txt';`,
    );
    for (const [options, sourcemap, maps] of [
      [{ report: true }, false, 0],
      [{ report: true }, true, 2],
      [undefined, false, 0],
    ]) {
      const rolldownOptions = { moduleTypes: { '.txt': 'text' } };
      const settings = { sourcemap, lib: { entry: 'main.ts', formats: ['es'] }, rolldownOptions };
      report = [];
      await buildWithVite({
        root: pathOf('.'),
        logLevel: 'silent',
        plugins: [forVite(options)],
        build: settings,
      });
      expect(report.sort()).to.deep.equal(options ? ['main.ts:3: fused', 'worker.ts:3: fused'] : []);
      expect(
        readdirSync(pathOf('dist'), { recursive: true }).filter((name) => name.endsWith('.map')),
      ).to.have.length(maps);
    }
  });

  describe('iterfuse/vite', () => {
    async function built(text, { build: settings, ...config } = {}) {
      const lib = { entry: save('main.ts', text), formats: ['es'] };
      const plugins = [forVite({ report: true })];
      await buildWithVite({
        root: pathOf('.'),
        logLevel: 'silent',
        plugins,
        build: { lib, ...settings },
        ...config,
      });
      return readdirSync(pathOf('dist'));
    }

    it('keeps the source maps that the user asks for in other ways', async () => {
      const sourcemap = true;
      for (const config of [
        { environments: { client: { build: { sourcemap } } } },
        { build: { rollupOptions: { output: { sourcemap } } } },
      ])
        expect((await built(program, config)).filter((name) => name.endsWith('.map'))).to.have.length(1);
    });

    it('changes no setting for a report, and so keeps the source maps that a plugin asks for', async () => {
      const settings = [];
      const watching = {
        name: 'watching',
        configResolved: ({ build }) => void settings.push(build.sourcemap),
      };
      const asking = { name: 'asking', enforce: 'post', config: () => ({ build: { sourcemap: 'hidden' } }) };
      await built(program, { plugins: [forVite({ report: true }), watching] });
      const files = await built(program, { plugins: [forVite({ report: true }), asking, watching] });
      expect([settings, files.filter((name) => name.endsWith('.map')).length]).to.deep.equal([
        [false, 'hidden'],
        1,
      ]);
    });

    it('heeds an iterfuse-ignore in TypeScript for its statement alone', async () => {
      await built(`${program}\n// iterfuse-ignore\nrows.keys().some(f);`);
      expect(report).to.deep.equal([
        'main.ts:3: fused',
        'main.ts:5: not fused: it is marked iterfuse-ignore',
      ]);
    });

    it('fuses CommonJS, and nothing where an alias hides the runtime', async () => {
      save('b.cjs', 'rows.values().some(f);');
      await built("import './b.cjs';");
      await built(program, { resolve: { alias: { iterfuse: resolve('dist/esm/index.js') } } });
      expect(report).to.deep.equal([
        'b.cjs:1: fused',
        'main.ts:3: not fused: the build cannot resolve iterfuse/babel/runtime',
      ]);
    });
  });

  describe('iterfuse/esbuild', () => {
    async function bundled(entry, { plugins = [], ...options } = {}) {
      const settings = {
        entryPoints: [entry],
        bundle: true,
        write: false,
        outdir: pathOf('out'),
        sourcemap: 'external',
        format: 'esm',
      };
      const { outputFiles } = await build({
        ...settings,
        packages: 'external',
        plugins: [forEsbuild({ report: true }), ...plugins],
        ...options,
      });
      return { code: outputFiles[1].text, map: JSON.parse(outputFiles[0].text) };
    }

    it('lets a later plugin load its own files, in each build', async () => {
      const other = {
        name: 'other',
        setup: ({ onLoad }) => onLoad({ filter: /theirs/ }, () => ({ contents: 'loaded()' })),
      };
      const { setup } = other;
      save('theirs.ts', program);
      for (let i = 0; i < 2; i++) {
        const { code } = await bundled(save('a.ts', `${program} import './theirs.ts';`), {
          plugins: [other],
        });
        expect([code.includes('loaded()'), code.includes('_loop'), other.setup]).to.deep.equal([
          true,
          true,
          setup,
        ]);
      }
      expect((await bundled(pathOf('a.ts'), { plugins: [Object.freeze(other)] })).code).to.include('_loop');
    });

    it('leaves a script that is loaded as text, and keeps the loader that the user chose', async () => {
      save('b.mjs', asJavaScript);
      save('c.js', asJavaScript);
      const entry = save(
        'a.js',
        `export { default as b } from './b.mjs'; export { default as c } from './c.js' with { type: 'text' };\nexport const p = <p>{rows.values().some(f)}</p>;`,
      );
      await bundled(entry, { loader: { '.mjs': 'text', '.js': 'jsx' } });
      expect(report).to.deep.equal(['a.js:2: fused']);
    });

    it('keeps the loader of a longer extension', async () => {
      save('b.text.js', asJavaScript);
      const { code } = await bundled(save('a.js', "export { default } from './b.text.js';"), {
        loader: { '.js': 'jsx', '.text.js': 'text' },
      });
      expect([report, code.includes('export const found')]).to.deep.equal([[], true]);
    });

    it('leaves out what a browser field disables, in a browser build only', async () => {
      const browser = {
        './server.js': false,
        './lib': false,
        './gone.js': false,
        './link.js': false,
        linked: false,
      };
      save('package.json', JSON.stringify({ browser }));
      for (const name of ['server.js', 'lib/index.js', 'packages/linked/index.js'])
        save(name, 'export default secret.values().some(f);');
      symlinkSync(pathOf('packages/linked'), pathOf('node_modules/linked'));
      const imports = "import './server.js'; import './lib'; import 'linked';";
      symlinkSync(save('../outside.js', 'export default secret.values().some(f);'), pathOf('link.js'));
      const forBrowser = await bundled(save('a.js', `${imports} import './gone.js'; import './link.js';`), {
        packages: 'bundle',
      });
      expect(forBrowser.code).not.to.include('secret');
      expect(report.splice(0).filter((line) => line.includes('a browser field'))).to.have.length.of.at.least(
        3,
      );
      await bundled(save('a.js', imports), { packages: 'bundle', platform: 'node' });
      expect(report).to.have.length(3);
    });

    it('keeps builds apart that run at once and share their plugins', async () => {
      const slow = { name: 'slow', setup: () => new Promise((resolve) => setTimeout(resolve, 5)) };
      const last = { name: 'last', setup() {} };
      const { setup } = last;
      const ours = forEsbuild();
      const settings = { entryPoints: [save('a.js', asJavaScript)], write: false };
      const lists = [[ours, slow, last], [last], [ours, last], [ours, slow, last], [slow, last]];
      const results = await Promise.all(lists.map((plugins) => build({ ...settings, plugins })));
      expect(results.map(({ outputFiles }) => outputFiles[0].text.includes('_loop'))).to.deep.equal(
        lists.map((plugins) => plugins.includes(ours)),
      );
      expect(last.setup).to.equal(setup);
    });

    it('keeps a # in the path of a source map', async () => {
      const { map } = await bundled(save('c#/a#1.js', asJavaScript));
      expect(map.sources.map(decodeURIComponent)).to.deep.equal(['../c#/a#1.js']);
    });

    it('adds no import that the output could not load', async () => {
      const [module, commonJs] = [save('a.js', asJavaScript), save('a.cjs', 'rows.values().some(f);')];
      const bundling = { packages: 'bundle' };
      for (const [entry, options] of [
        [module, { format: undefined }],
        [module, { format: 'iife', bundle: false }],
        [commonJs, {}],
        [module, { ...bundling, target: ['es5'], supported: { 'const-and-let': true } }],
        [module, { ...bundling, alias: { iterfuse: resolve('dist/esm/index.js') } }],
        [module, bundling],
        [commonJs, { format: undefined, platform: 'node' }],
      ])
        await bundled(entry, options);
      expect(report.map((line) => line.replace(/.*: /, ''))).to.deep.equal([
        ...Array(3).fill('the output cannot load iterfuse/babel/runtime, which is not bundled'),
        'esbuild cannot lower the runtime to ES5',
        'the build cannot resolve iterfuse/babel/runtime',
        'fused',
        'fused',
      ]);
    });

    it("follows a file's link to its source map, if that can be read", async () => {
      const { code, map } = transformSync(program, { loader: 'ts', sourcemap: true, sourcefile: 'a.ts' });
      save('maps/a.map', map);
      save('maps/rooted.map', JSON.stringify({ ...JSON.parse(map), sourceRoot: 'src' }));
      save('maps/virtual.map', JSON.stringify({ ...JSON.parse(map), sources: ['virtual:a.ts'] }));
      const links = {
        'maps/virtual.map': 'virtual:a.ts',
        'maps/a.map': '../maps/a.ts',
        'maps/rooted.map': '../maps/src/a.ts',
        [`data:application/json;base64,${btoa(map)}`]: '../a.ts',
        'missing.map': '../a.js',
      };
      for (const [link, source] of Object.entries(links))
        expect(
          (await bundled(save('a.js', `${code}//# sourceMappingURL=${link}\n`))).map.sources,
        ).to.deep.equal([source]);
      expect(report).to.deep.equal([
        'virtual:a.ts:3: fused',
        'maps/a.ts:3: fused',
        'maps/src/a.ts:3: fused',
        'a.ts:3: fused',
        'a.js:1: fused',
      ]);
    });
  });

  it("iterfuse/loader reports through an earlier loader's map, and leaves an asset as it is", async () => {
    globalThis.loaderUnderTest = (await import('../../src/plugin/tools/loader.js')).default;
    const loader = save('loader.cjs', 'module.exports = loaderUnderTest;');
    const typeScript = save(
      'ts.cjs',
      `module.exports = function (source) {
      const { code, map } = require('esbuild').transformSync(source, { loader: 'ts', sourcemap: true, sourcefile: this.resourcePath });
      this.callback(null, code, map);
    };`,
    );
    save('b.ts', program);
    save('signless.mjs', 'rows.values().some(f);');
    save('asset.js', asJavaScript);
    const clip = Buffer.from([0xef, 0xbb, 0xbf, 0x47, 0xff, 0x80]);
    save('clip.mts', clip);
    const entry = save(
      'a.js',
      "import './b.ts'; import './signless.mjs'; globalThis.url = new URL('./asset.js', import.meta.url); globalThis.clip = new URL('./clip.mts', import.meta.url);",
    );
    const rules = [
      { test: /\.ts$/, loader: typeScript },
      { test: /\.m?[jt]s$/, enforce: 'post', loader, options: { report: true } },
    ];
    for (const devtool of ['source-map', false]) {
      report = [];
      const output = { path: pathOf('out'), assetModuleFilename: '[name][ext]' };
      const stats = await promisify(webpack)({ mode: 'none', entry, devtool, output, module: { rules } });
      expect(stats.hasErrors(), String(stats)).to.equal(false);
      expect(report.sort()).to.deep.equal(['b.ts:3: fused', 'signless.mjs:1: fused']);
      expect(readFileSync(pathOf('out/asset.js'), 'utf8')).to.equal(asJavaScript);
      expect(readFileSync(pathOf('out/clip.mts'))).to.deep.equal(clip);
    }
    report = [];
    const externals = [/^iterfuse/];
    for (const options of [
      { resolve: { alias: { iterfuse: resolve('dist/esm/index.js') } } },
      { externals },
      { externals: async () => {} },
      { externals: async () => {}, target: 'node' },
      { externals, externalsType: 'commonjs' },
    ]) {
      const output = { path: pathOf('other') };
      const stats = await promisify(webpack)({
        mode: 'none',
        entry: pathOf('b.ts'),
        output,
        module: { rules },
        ...options,
      });
      expect(stats.hasErrors()).to.equal(false);
    }
    expect(report).to.deep.equal([
      'b.ts:3: not fused: the build cannot resolve iterfuse/babel/runtime',
      ...Array(2).fill('b.ts:3: not fused: externals may make a global of iterfuse/babel/runtime'),
      ...Array(2).fill('b.ts:3: fused'),
    ]);
    expect(JSON.parse(readFileSync(pathOf('out/main.js.map'), 'utf8')).sourcesContent).to.include(program);
    const unparsed = save('unparsed.js', 'exports.found = rows.values().some(f);');
    for (const noParse of [/unparsed/, [(request) => request.endsWith('unparsed.js')], unparsed]) {
      report = [];
      await promisify(webpack)({
        mode: 'none',
        entry: unparsed,
        output: { path: pathOf('other') },
        module: { rules, noParse },
      });
      expect(report).to.deep.equal(['unparsed.js:1: not fused: the file is under noParse']);
    }
    // A loader of the user's that wraps ours is not raw, and so passes text.
    const wrapper = save(
      'wrapper.cjs',
      'module.exports = function (...args) { loaderUnderTest.apply(this, args); };',
    );
    report = [];
    await promisify(webpack)({
      mode: 'none',
      entry: unparsed,
      output: { path: pathOf('other') },
      module: { rules: [{ ...rules[1], loader: wrapper }] },
    });
    expect(report).to.deep.equal(['unparsed.js:1: fused']);
    delete globalThis.loaderUnderTest;
  });

  describe('iterfuse/register', () => {
    const startUp = [
      '--import',
      'tsx',
      '--import',
      'data:text/javascript,delete process.env.NODE_V8_COVERAGE',
      '--import',
      './src/plugin/tools/register.ts',
    ];

    it('reports each file of a program once, and leaves data alone', function () {
      if (!nodeBinary('24') && !env.CI) this.skip();
      const chain = '[1].values().forEach(String);';
      save('b.cts', chain);
      save('c.cjs', `${chain} [].values().map(String);`);
      save('d.json', '"a.values().some(f)"');
      const main = save(
        'a.mjs',
        `import './b.cts'; import './c.cjs'; import 'node:os'; import 'data:text/javascript,';
        import text from './d.json' with { type: 'json' }; ${chain} console.log(text);`,
      );
      const output = execFileSync(nodeBinary('24'), [...startUp, main], {
        encoding: 'utf8',
        env: { ...env, ITERFUSE_REPORT: '1' },
      });
      expect(
        output
          .replace(/.*[\\/]bundlers[\\/]/g, '')
          .trim()
          .split('\n')
          .filter((line) => line.includes('fused'))
          .map(inShort)
          .sort(),
      ).to.deep.equal([
        'a.mjs:2: fused',
        'b.cts:1: fused',
        'c.cjs:1: fused',
        'c.cjs:1: not fused: it is not read by a consumer',
      ]);
      expect(output).to.include('a.values().some(f)');
    });

    it('says what to do on a Node that lacks the hooks', () => {
      const withoutHooks = [
        '--import',
        'data:text/javascript,import Module from "node:module"; Module.registerHooks = undefined',
      ];
      const { stderr } = spawnSync(
        process.execPath,
        [...startUp.slice(0, -2), ...withoutHooks, ...startUp.slice(-2), '-e', '0'],
        { encoding: 'utf8', env },
      );
      expect(stderr).to.include(`which Node ${process.version} lacks. Use Node 22.15 or later`);
    });
  });
});
