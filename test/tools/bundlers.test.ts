import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { JSDOM } from 'jsdom';
import { hermesBinary } from '../engines/engines.js';
import { ourCallCount, strictnessChecks, strictOutcomes } from '../package/strictness.js';
import { metroConfig, projectWithTools, tool } from './project.js';

describe("Metro with React Native's preset, on Hermes", () => {
  let report, modules;
  before(() => {
    const project = projectWithTools();
    project.write('babel.config.js', `module.exports = { presets: ['module:@react-native/babel-preset'] };`);
    project.write('metro.config.js', metroConfig);
    project.write(
      'index.js',
      `import 'iterfuse/polyfill';
      import { map, pipe } from 'iterfuse';
      import * as ops from 'iterfuse/ops';
      ${strictnessChecks}
      const prototypes = [map([], String), ops.map(String)([]), require('iterfuse').map([], String), [].values().slice()].map(Object.getPrototypeOf);
      print(JSON.stringify({ outcomes, copies: new Set(prototypes).size, items: pipe([1, 2, 3], ops.slice(-2), ops.toArray()) }));`,
    );
    project.run(tool('metro'), [
      'build',
      'index.js',
      '--out',
      'bundle.js',
      '--platform',
      'android',
      '--source-map',
    ]);
    report = JSON.parse(project.run(hermesBinary, ['-w', 'bundle.js']));
    modules = JSON.parse(readFileSync(join(project.folder, 'bundle.map'), 'utf8')).sources;
  });

  it('runs the main job', () => expect(report.items).to.deep.equal([2, 3]));

  it('bundles one copy', () => {
    expect(report.copies).to.equal(1);
    expect(
      new Set(modules.flatMap((path) => /iterfuse\/dist\/(\w+)/.exec(path)?.[1] ?? [])),
    ).to.have.all.keys('cjs');
  });

  it('keeps what strict mode gives', () => expect(report.outcomes).to.deep.equal(strictOutcomes));
});

describe("Vite's legacy plugin", () => {
  function outcomesWith(options) {
    const project = projectWithTools();
    project.write('index.html', '<script type="module" src="main.js"></script>');
    project.write('main.js', `import 'iterfuse/polyfill'; ${strictnessChecks} globalThis.result = outcomes;`);
    project.write(
      'vite.config.mjs',
      `import legacy from '@vitejs/plugin-legacy'; export default { plugins: [legacy(${JSON.stringify(options)})] };`,
    );
    project.run(tool('vite'), ['build']);
    const assets = join(project.folder, 'dist/assets');
    const { window } = new JSDOM('', { runScripts: 'outside-only' });
    for (const prefix of ['polyfills-legacy', 'index-legacy']) {
      window.eval(
        readFileSync(
          join(
            assets,
            readdirSync(assets).find((name) => name.startsWith(prefix)),
          ),
          'utf8',
        ),
      );
    }
    window.eval('System.getRegister()[1](function () {}, {}).execute()');
    return [...window.result];
  }

  it('keeps what strict mode gives, beside the core-js methods that it installs first', () => {
    expect(outcomesWith({}).slice(0, ourCallCount)).to.deep.equal(strictOutcomes.slice(0, ourCallCount));
  });

  it('keeps it in our standard methods too, where it installs none', () => {
    expect(outcomesWith({ polyfills: false })).to.deep.equal(strictOutcomes);
  });
});
