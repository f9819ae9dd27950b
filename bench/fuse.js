// Builds a contender with the Babel plugin.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { transformSync } from '@babel/core';
import plugin from '../dist/esm/babel.js';
import { write } from '../scripts/write.js';

const pathOf = (file, base = import.meta.url) => fileURLToPath(new URL(file, base));

/** The contenders import the build by its path, and the plugin knows the package by its name. */
const entries = { iterfuse: '../dist/esm/index.js', 'iterfuse/babel/runtime': '../dist/esm/runtime.js' };

/** Gives the path of the plugin's output, in which only the imports are changed. */
export function fuseContender(suite, contender) {
  const url = new URL(`${suite}/contenders/${contender}.js`, import.meta.url);
  const input = readFileSync(url, 'utf8').replace('../../../dist/esm/index.js', 'iterfuse');
  const { code } = transformSync(input, { configFile: false, plugins: [plugin] });
  const output = code.replace(
    /^(import .*?)'(.+)';$/gm,
    (_, start, name) =>
      `${start}${JSON.stringify(name in entries ? pathOf(entries[name]) : pathOf(name, url))};`,
  );
  const path = pathOf(`.cache/${suite}-${contender}.fused.js`);
  write(path, output);
  return path;
}
