// Builds a contender with the Babel plugin.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { transformSync } from '@babel/core';
import { write } from '../scripts/write.js';

/** The contenders import the build by its path, and the plugin knows the package by its name. */
const entries = { iterfuse: '../dist/esm/index.js', 'iterfuse/babel/runtime': '../dist/esm/runtime.js' };

/** Gives the path of the plugin's output, in which only the imports are changed. `bench` is this folder, in any checkout. */
export function fuseContender(bench, suite, contender) {
  const plugin = createRequire(import.meta.url)(join(bench, '../dist/cjs/babel.js'));
  const folder = join(bench, suite, 'contenders');
  const input = readFileSync(join(folder, `${contender}.js`), 'utf8').replace(
    '../../../dist/esm/index.js',
    'iterfuse',
  );
  const { code } = transformSync(input, { configFile: false, plugins: [plugin] });
  const output = code.replace(
    /^(import .*?)'(.+)';$/gm,
    (_, start, name) =>
      `${start}${JSON.stringify(name in entries ? join(bench, entries[name]) : resolve(folder, name))};`,
  );
  const path = join(bench, `.cache/${suite}-${contender}.fused.js`);
  write(path, output);
  return path;
}
