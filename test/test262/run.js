// Runs test262's Iterator folder against the built polyfill, in each setting that users have.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { bundle } from '../../scripts/bundle.js';
import { nodeBinary } from '../engines/engines.js';

if (!process.env.TEST262 || !existsSync(join(process.env.TEST262, 'test/built-ins/Iterator'))) {
  console.error('Set TEST262 to a checkout of https://github.com/tc39/test262.');
  process.exit(2);
}

const pathOf = (file) => fileURLToPath(new URL(file, import.meta.url));
const stdin = { contents: "import 'iterfuse/polyfill';", resolveDir: pathOf('.') };
const strict = await bundle({ stdin });
// `tsconfigRaw` stands for a project without our tsconfig.json, whose `strict` adds a directive.
const sloppy = (await build({ stdin, bundle: true, write: false, tsconfigRaw: {} })).outputFiles[0].text;

const settings = [
  ['a strict bundle', process.execPath, strict, 'withoutNatives'],
  ["esbuild's default bundle", process.execPath, sloppy, 'withoutNatives'],
  ["Node 24's natives", nodeBinary('24'), sloppy, 'withNatives'],
  ["Node 26's natives", nodeBinary('26'), sloppy, 'withNatives'],
];

for (const [name, binary, input, natives] of settings) {
  console.log(`\nWith ${name}:`);
  if (!binary) console.error('That Node is missing. Run: npm ci --prefix test/engines');
  const options = { input, stdio: ['pipe', 'inherit', 'inherit'] };
  if (!binary || spawnSync(binary, [pathOf('run-files.js'), natives], options).status !== 0)
    process.exitCode = 1;
}
