// Runs a contender (one of the implementations that are timed) through the Babel plugin.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { transformSync } from '@babel/core';
import { write } from '../scripts/write.js';

/** The contenders import the build by its path, but the plugin recognises the package only by its name. */
const entries = { iterfuse: '../dist/esm/index.js', 'iterfuse/babel/runtime': '../dist/esm/runtime.js' };

/**
 * Writes the plugin's output to a file, with only its import paths changed, and returns the file's path. `bench` is the
 * bench folder of the checkout to use.
 */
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
