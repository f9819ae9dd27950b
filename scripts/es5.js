import { minify, transform } from '@swc/core';
import { build } from 'esbuild';

export async function bundle(options) {
  const { outputFiles } = await build({
    bundle: true,
    write: false,
    format: 'iife',
    target: 'es2015',
    ...options,
  });
  return outputFiles[0].text;
}

// Sloppy mode's `this` comes last, for engines that have no name for the global object.
const globalObject = `typeof globalThis == 'object' ? globalThis : (function () { return this; })()`;

/** Lowers a script. The wrapper keeps swc's helpers out of the global scope, and supplies `globalThis`. */
export async function lowerToEs5(script) {
  const { code } = await transform(script, {
    isModule: false,
    swcrc: false,
    // Old engines lack what swc's exact forms of these call.
    env: { targets: 'ie 9', loose: true, exclude: ['transform-typeof-symbol'] },
  });
  return `(function (globalThis) {\n${code}})(${globalObject});\n`;
}

export async function minifyEs5(script) {
  const { code } = await minify(script, {
    ecma: 5,
    keep_fnames: true,
    compress: false,
    mangle: { keep_fnames: true },
    format: { asciiOnly: true },
  });
  return code + '\n';
}
