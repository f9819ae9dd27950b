// The files that only bundlers and Bun load. With them, `import` and `require` share one copy of the library.
import { cpSync } from 'node:fs';
import { basename } from 'node:path';
import { bridgedEntries, bundledEntries, entries, filesWithEffects } from './entries.js';
import { write, writeJson } from './write.js';

/**
 * `require` must return a writable object that is also its own hidden `default`. The copying is done in an ES
 * module, because Babel adds an `import` for each built-in that it polyfills, which would break a CommonJS file.
 */
const toWritable = `export function toWritable(namespace) {
  const copy = {};
  // A bundle that is lowered to ES5 runs this before any polyfill, so Object.assign may be missing.
  Object.keys(namespace).forEach((key) => (copy[key] = namespace[key]));
  return Object.defineProperty(copy, 'default', { value: copy, writable: true, configurable: true });
}\n`;

/** Writes the ES modules that the bridges require. The default export of each is the writable copy. */
function buildWritableCopies() {
  write('dist/esm/shared/writable.js', toWritable);
  for (const { file, installs } of bridgedEntries) {
    write(
      `dist/esm/${file}.writable.js`,
      `import * as namespace from './${file}${installs ? '.installer' : ''}.js';
import { toWritable } from './shared/writable.js';

export default toWritable(namespace);\n`,
    );
  }
}

/** Rollup's `requireReturnsDefault` makes `require` return the copy itself, whose `default` is the same object. */
function buildBridges(folder, esModules) {
  for (const { file, installs } of bridgedEntries) {
    const copy = `require('${esModules}/${file}.writable.js').default`;
    write(`${folder}/${file}.bridge.js`, installs ? `${copy}.install();\n` : `module.exports = ${copy};\n`);
    write(`${folder}/${file}.bridge.d.ts`, `export * from '../cjs/${file}.js';\n`);
  }
}

/** webpack accepts either module syntax in a folder with no `type`, so Babel may turn these files into CommonJS. */
function copyForWebpack() {
  const toolFiles = entries.filter((entry) => !bundledEntries.includes(entry)).map(({ file }) => file);
  const isForBundles = (path) => {
    const [name] = basename(path).split('.');
    return !toolFiles.includes(name) && !name.startsWith('bundlers-') && !path.endsWith('.d.ts');
  };
  cpSync('dist/esm', 'dist/webpack', { recursive: true, filter: isForBundles });
  for (const { file } of bundledEntries)
    write(`dist/webpack/${file}.d.ts`, `export * from '../esm/${file}.js';\n`);
}

export function buildForBundlers() {
  buildWritableCopies();
  copyForWebpack();
  buildBridges('dist/cjs', '../esm');
  buildBridges('dist/webpack', '.');
  // Bundlers read `sideEffects` from the nearest package.json.
  const sideEffects = filesWithEffects.map((file) => `./${file}`);
  for (const [folder, type] of Object.entries({ esm: 'module', cjs: 'commonjs', webpack: undefined }))
    writeJson(`dist/${folder}/package.json`, { type, sideEffects });
}
