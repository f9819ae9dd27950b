import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export function fromNpm(path) {
  const file = fileURLToPath(new URL(`node_modules/${path}`, import.meta.url));
  return existsSync(file) ? file : undefined;
}

export function onPath(name) {
  return process.env.PATH.split(delimiter)
    .map((folder) => join(folder, name))
    .find(existsSync);
}

export const nodeBinary = (version) => fromNpm(`node-${version}/bin/node`);
export const bunBinary = fromNpm('@oven/bun-linux-x64/bin/bun');
export const hermesBinary = fromNpm('hermes-engine-cli/linux64-bin/hermes');
export const chromiumBinary = fromNpm('playwright-core') && (process.env.CHROMIUM ?? onPath('chromium'));

export function execute(binary, args) {
  return execFileSync(binary, args, {
    encoding: 'utf8',
    timeout: 120_000,
    maxBuffer: Infinity,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
}

const quickJs = fromNpm('quickjs-emscripten') && process.execPath;

/** `binary` is undefined where the engine is missing. The script's path follows `args`. */
export const engines = [
  ...['0.10', '0.12', '4', '8', '12', '22', '24', '26'].map((version) => ({
    name: `Node ${version}`,
    binary: nodeBinary(version),
  })),
  { name: `Node ${process.versions.node} (this one)`, binary: process.execPath },
  { name: 'Bun', binary: bunBinary },
  {
    name: 'Deno',
    binary: fromNpm('@deno/linux-x64-glibc/deno'),
    args: ['run', '--no-config', '--no-remote'],
  },
  { name: 'Hermes', binary: hermesBinary, args: ['-w'] },
  { name: 'QuickJS', binary: quickJs, args: [fileURLToPath(new URL('quickjs.js', import.meta.url))] },
  { name: 'Duktape', binary: onPath('duk') },
  { name: 'MuJS', binary: onPath('mujs'), lacks: { functionNames: true } },
  { name: 'Rhino', binary: onPath('rhino'), lacks: { sharedPrototype: true } },
  // Its generator prototype is out of reach without generator syntax.
  {
    name: 'Rhino, ES2015 mode',
    binary: onPath('rhino'),
    args: ['-version', '200'],
    lacks: { generatorMethods: true },
  },
  { name: 'SpiderMonkey 78', binary: onPath('js78') },
  { name: 'JavaScriptCore', binary: onPath('jsc') },
];
