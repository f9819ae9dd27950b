// Runs one contender (an implementation to be timed) on one engine, in a separate process.
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { transformSync } from '@swc/core';
import { buildSync } from 'esbuild';
import { write } from '../scripts/write.js';
import { runScriptInChromium } from '../test/engines/chromium.js';
import {
  bunBinary,
  chromiumBinary,
  execute,
  hermesBinary,
  nodeBinary,
  onPath,
} from '../test/engines/engines.js';
import { fuseContender } from './fuse.js';

const pathOf = (file) => fileURLToPath(new URL(file, import.meta.url));

/** Compiles away the syntax that Hermes 0.12 lacks, as React Native's Babel preset does. */
const lowerForHermes = (code) =>
  transformSync(code, {
    isModule: false,
    swcrc: false,
    env: {
      targets: 'chrome 90',
      loose: true,
      include: [
        'transform-classes',
        'transform-block-scoping',
        'transform-new-target',
        'transform-async-to-generator',
      ],
    },
  }).code;

/** Node loads the modules as they are. The other engines get a bundle, as they would in an app. */
export const engines = {
  node: {
    label: `Node ${parseInt(process.versions.node)}`,
    binary: process.execPath,
    loadsModules: true,
    hasHelpers: 'Iterator' in globalThis,
  },
  node24: { label: 'Node 24', binary: nodeBinary('24'), loadsModules: true, hasHelpers: true },
  chromium: { label: 'Chromium', binary: chromiumBinary, hasHelpers: true },
  bun: { label: 'Bun 1.4', binary: bunBinary, hasHelpers: true },
  jsc: { label: 'JavaScriptCore', binary: onPath('jsc'), hasHelpers: true },
  spidermonkey: { label: 'SpiderMonkey 78', binary: onPath('js78') },
  hermes: { label: 'Hermes 0.12', binary: hermesBinary, args: ['-w', '-O'], lower: lowerForHermes },
};

function bundle(entry, lower = String) {
  const { outputFiles } = buildSync({
    entryPoints: [entry],
    bundle: true,
    write: false,
    target: 'es2017',
    tsconfigRaw: {},
    banner: { js: "'use strict';" },
    logLevel: 'error',
  });
  return lower(outputFiles[0].text);
}

/** Returns a function that runs `code` on `engine`, and resolves to the report that `code` prints. */
function launcher(engine, name, code) {
  const entry = pathOf(`.cache/${name}-${engine.label.replace(/\W/g, '')}.js`);
  write(entry, `import { measure } from '../measure.js';\n${code}`);
  if (!engine.loadsModules) write(entry, bundle(entry, engine.lower));
  return async () => {
    const output =
      engine === engines.chromium
        ? await runScriptInChromium(engine.binary, entry)
        : execute(engine.binary, [...(engine.args ?? []), entry]);
    return JSON.parse(/^REPORT (.*)$/m.exec(output)[1]);
  };
}

/** Returns an `import` of the polyfill that a contender needs, or '' if it needs none on this engine. */
function polyfillFor(engine, { needsHelpers, needsOurHelpers }) {
  const polyfill = needsHelpers
    ? 'core-js/actual/iterator/index.js'
    : needsOurHelpers && '../../dist/esm/polyfill.js';
  return polyfill && !engine.hasHelpers ? `import '${polyfill}';` : '';
}

/** Returns a contender's path as a string literal. `bench` is the bench folder of the checkout to use. */
const locate = (bench, ownSuite, contender, { fuses, suite = ownSuite }) =>
  JSON.stringify(
    fuses ? fuseContender(bench, suite, fuses) : join(bench, suite, 'contenders', `${contender}.js`),
  );

/** Returns a function that times the contender, and resolves to `{ ns, result }` for each workload. */
export function prepare(engine, suite, contender, traits) {
  const run = launcher(
    engine,
    `${suite}-${contender}`,
    `${polyfillFor(engine, traits)}
    import * as contender from ${locate(pathOf('.'), suite, contender, traits)};
    import * as suite from '../${suite}/workloads.js';
    measure(suite, { contender });`,
  );
  return async () => (await run()).contender;
}

/** Like `prepare`, but times the contender from this checkout (`ours`) and from the folder `other` (`theirs`). */
export function prepareComparison(engine, suite, contender, traits, other, isSwapped) {
  const sides = [
    ['ours', pathOf('.')],
    ['theirs', other],
  ];
  if (isSwapped) sides.reverse();
  const imports = sides.map(
    ([side, folder]) => `import * as ${side} from ${locate(folder, suite, contender, traits)};`,
  );
  return launcher(
    engine,
    `${suite}-${contender}-${sides[0][0]}`,
    `${polyfillFor(engine, traits)}
    ${imports.join('\n')}
    import * as suite from '../${suite}/workloads.js';
    measure(suite, { ${sides.map(([side]) => side)} });`,
  );
}
