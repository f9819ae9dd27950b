import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { entries, installingFiles, legacyFields, stubFolders } from './entries.js';
import { bundle, lowerToEs5, minifyEs5 } from './es5.js';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

const writeJson = (path, value) => write(path, JSON.stringify(value, null, 2) + '\n');

function buildModules(format, type, flags) {
  // By path: the tests' older TypeScript also claims the name `tsc`.
  const tsc = ['node_modules/typescript/bin/tsc', '--noEmit', 'false', '--outDir', `dist/${format}`];
  execFileSync(process.execPath, [...tsc, ...flags], { stdio: 'inherit' });
  // Bundlers read `sideEffects` from the nearest package.json.
  writeJson(`dist/${format}/package.json`, { type, sideEffects: installingFiles });
}

function buildStubs() {
  for (const { subpath, module } of entries.slice(1)) {
    const root = subpath.slice(2).replace(/[^/]+/g, '..');
    writeJson(`${subpath}/package.json`, legacyFields(module, root));
  }
}

/** Replaces the legacy entry with its core-js imports and an ES5 copy of the polyfill. */
function buildLegacyEntry(polyfill) {
  const modules = readFileSync('polyfills/legacy.ts', 'utf8').match(/'core-js\/.+'/g);
  const loaders = { esm: (module) => `import ${module};\n`, cjs: (module) => `require(${module});\n` };
  for (const [format, load] of Object.entries(loaders)) {
    write(`dist/${format}/polyfills/legacy.js`, modules.map(load).join('') + polyfill);
    copyFileSync(`dist/${format}/polyfills/polyfill.d.ts`, `dist/${format}/polyfills/legacy.d.ts`);
  }
}

async function buildScript(path, options, licences) {
  const notices = licences.map(([name, file]) => `/*! ${name}\n${readFileSync(file, 'utf8').trim()}\n*/\n`);
  const script = await bundle(options);
  write(path, notices.join('') + (await minifyEs5(await lowerToEs5(script))));
}

for (const folder of ['dist', ...stubFolders]) rmSync(folder, { recursive: true, force: true });
buildModules('esm', 'module', []);
buildModules('cjs', 'commonjs', ['--module', 'commonjs', '--moduleResolution', 'bundler']);
buildStubs();
buildLegacyEntry(await lowerToEs5(await bundle({ entryPoints: ['polyfills/polyfill.ts'] })));

const ownLicence = ['iterfuse', 'LICENSE'];
const names = Object.keys(await import('../dist/esm/src/index.js')).join(', ');
const defineGlobal = `import { ${names} } from './src/index.js'; globalThis.iterfuse = { ${names} };`;
await buildScript('dist/iterfuse.min.js', { stdin: { contents: defineGlobal, resolveDir: '.' } }, [
  ownLicence,
]);
await buildScript('dist/polyfill.legacy.min.js', { entryPoints: ['polyfills/legacy.ts'] }, [
  ownLicence,
  ['core-js', 'node_modules/core-js/LICENSE'],
]);
