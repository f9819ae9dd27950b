// The ESM and CommonJS entries and their declarations.
import { execFileSync } from 'node:child_process';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { rollup } from 'rollup';
import { dts } from 'rollup-plugin-dts';
import { bridgedEntries, entries, isLegacy, legacyFields } from './entries.js';
import { toNotice } from './licence.js';
import { write, writeJson } from './write.js';

export const compiled = '.cache/tsc';

const modernEntries = entries.filter((entry) => !isLegacy(entry));

/** The helpers share one file, as V8 folds constants within a module but not across imports. */
function chunkOf(path) {
  if (/[\\/]src[\\/](engine|protocol|sources|adapters|consumers)[\\/]/.test(path)) return 'helpers';
}

/** A chunk that runs only at build time says so in its name, as it may use newer syntax and Node's modules. */
function nameOfShared({ moduleIds }) {
  const isForTools = moduleIds.some((path) =>
    /[\\/]plugin[\\/](find|plan|write|tools)[\\/]|@jridgewell/.test(path),
  );
  return isForTools ? 'shared/tools-[name].js' : 'shared/[name].js';
}

/** The build tools hold a copy of the packages that they use, so each such chunk starts with their licences. */
function licencesOf({ moduleIds }) {
  const names = new Set(
    moduleIds.flatMap(
      (path) => /node_modules\/(@jridgewell\/[^/]+)/.exec(path.replaceAll('\\', '/'))?.[1] ?? [],
    ),
  );
  return [...names].map((name) => toNotice(name, `node_modules/${name}/LICENSE`)).join('');
}

/** Rollup drops a function's "use strict", which a user's sloppy bundle needs. It keeps other directives. */
const keepStrictFunctions = {
  name: 'keep-strict-functions',
  transform: (code) => code.replaceAll("'use strict';", "'keep strict';"),
  renderChunk: (code) => code.replaceAll("'keep strict';", "'use strict';"),
};

async function buildCode() {
  const installers = bridgedEntries
    .filter(({ installs }) => installs)
    .map(({ file }) => ({ file: `${file}.installer`, module: `polyfills/installers/${file}` }));
  const input = Object.fromEntries(
    [...modernEntries, ...installers].map(({ file, module }) => [file, `${compiled}/${module}.js`]),
  );
  const bundle = await rollup({ input, external: /^node:/, plugins: [keepStrictFunctions, nodeResolve()] });
  for (const format of ['esm', 'cjs']) {
    await bundle.write({
      format,
      dir: `dist/${format}`,
      manualChunks: chunkOf,
      banner: licencesOf,
      chunkFileNames: nameOfShared,
      minifyInternalExports: false,
      hoistTransitiveImports: false,
      generatedCode: { constBindings: true },
    });
  }
}

/** An entry that exports nothing has no declarations. */
const unlessEmpty = (warning, warn) => warning.code === 'EMPTY_BUNDLE' || warn(warning);

const pipelineFromMainEntry = {
  name: 'pipeline-from-main-entry',
  resolveId: (id) => (id.endsWith('/pipeline.js') ? { id: './index.js', external: 'absolute' } : null),
};

/**
 * One file for each entry. Our type aliases are then private to it, so a user's compiler spells
 * them out in its own declarations instead of failing to import them. Only `pipeline` is too large
 * for that, so the entries that share its type take it from the main one, where it has a name.
 */
async function buildDeclarations() {
  for (const { file, module, installs } of modernEntries) {
    const plugins = file === 'index' ? [dts()] : [pipelineFromMainEntry, dts()];
    const bundle = await rollup({ input: `${compiled}/${module}.d.ts`, plugins, onwarn: unlessEmpty });
    const { code } = (await bundle.generate({})).output[0];
    // The plugin drops the directive of polyfills/standard-types.ts.
    const lib = code.includes('interface IteratorConstructor')
      ? '/// <reference lib="esnext.iterator" />\n'
      : '';
    const text = installs ? `${lib}${code}\nexport {};\n` : code;
    write(`dist/esm/${file}.d.ts`, text);
    // In CommonJS, a lone default export is the module itself.
    write(`dist/cjs/${file}.d.ts`, text.replace(/^export \{ (\w+) as default \};$/m, 'export = $1;'));
  }
}

function buildStubs() {
  for (const { subpath, file } of entries.slice(1)) {
    writeJson(`${subpath}/package.json`, legacyFields(file, subpath.slice(2).replace(/[^/]+/g, '..')));
  }
}

export async function buildModules() {
  // By path: the tests' older TypeScript also claims the name `tsc`.
  const tsc = ['node_modules/typescript/bin/tsc', '--noEmit', 'false', '--outDir', compiled];
  // Only the build tools are compiled with Node's types.
  for (const project of ['.', 'src/plugin'])
    execFileSync(process.execPath, [...tsc, '-p', project], { stdio: 'inherit' });
  await buildCode();
  await buildDeclarations();
  buildStubs();
}
