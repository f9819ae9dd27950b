// Builds the ESM and CommonJS entries, and their type declarations.
import { execFileSync } from 'node:child_process';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { rollup } from 'rollup';
import { dts } from 'rollup-plugin-dts';
import { bridgedEntries, entries, isLegacy, legacyFields } from './entries.js';
import { toNotice } from './licence.js';
import { write, writeJson } from './write.js';

export const compiled = '.cache/tsc';

const modernEntries = entries.filter((entry) => !isLegacy(entry));

/** Puts all the helpers in one chunk, because V8 folds constants within a module but not across imports. */
function chunkOf(path) {
  if (/[\\/]src[\\/](engine|protocol|sources|adapters|consumers)[\\/]/.test(path)) return 'helpers';
}

/**
 * Names a shared chunk. The prefix `tools-` marks plugin code that runs only while a user's project is built. Unlike
 * the rest, that code may use newer syntax and Node's modules.
 */
function nameOfShared({ moduleIds }) {
  const isForTools = moduleIds.some((path) =>
    /[\\/]plugin[\\/](find|plan|write|tools)[\\/]|@jridgewell/.test(path),
  );
  return isForTools ? 'shared/tools-[name].js' : 'shared/[name].js';
}

/** Returns the licences of the third-party packages that are bundled into a chunk, to put at the top of that chunk. */
function licencesOf({ moduleIds }) {
  const names = new Set(
    moduleIds.flatMap(
      (path) => /node_modules\/(@jridgewell\/[^/]+)/.exec(path.replaceAll('\\', '/'))?.[1] ?? [],
    ),
  );
  return [...names].map((name) => toNotice(name, `node_modules/${name}/LICENSE`)).join('');
}

/**
 * Rollup removes 'use strict' from function bodies, but those functions need it if a user's bundle is in sloppy mode.
 * Rollup keeps other directives, so this plugin renames the directive during the build, and then restores it.
 */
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

/** Silences Rollup's warning about an empty declaration file, which is expected for an entry with no exports. */
const unlessEmpty = (warning, warn) => warning.code === 'EMPTY_BUNDLE' || warn(warning);

const pipelineFromMainEntry = {
  name: 'pipeline-from-main-entry',
  resolveId: (id) => (id.endsWith('/pipeline.js') ? { id: './index.js', external: 'absolute' } : null),
};

/**
 * Writes one self-contained declaration file for each entry. Our internal type aliases are then private to that file.
 * When a user's compiler emits declarations, it expands such an alias inline, instead of trying to import it and
 * failing. Only the type of `pipeline` is too large to expand, so other entries import that type from the main entry,
 * which exports it by name.
 */
async function buildDeclarations() {
  for (const { file, module, installs } of modernEntries) {
    const plugins = file === 'index' ? [dts()] : [pipelineFromMainEntry, dts()];
    const bundle = await rollup({ input: `${compiled}/${module}.d.ts`, plugins, onwarn: unlessEmpty });
    const { code } = (await bundle.generate({})).output[0];
    // rollup-plugin-dts drops the `reference` directive of polyfills/standard-types.ts, so it is added back.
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
  // TypeScript is run by its path, because the older TypeScript that the tests use also installs a `tsc` command.
  const tsc = ['node_modules/typescript/bin/tsc', '--noEmit', 'false', '--outDir', compiled];
  // The plugin is a separate tsc project, because only the plugin is compiled with Node's types.
  for (const project of ['.', 'src/plugin'])
    execFileSync(process.execPath, [...tsc, '-p', project], { stdio: 'inherit' });
  await buildCode();
  await buildDeclarations();
  buildStubs();
}
