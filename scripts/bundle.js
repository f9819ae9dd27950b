import { build } from 'esbuild';

/** Bundles to one strict ES2015 script, and returns its text. `options` are passed to esbuild. */
export async function bundle(options) {
  const fixed = {
    bundle: true,
    write: false,
    format: 'iife',
    target: 'es2015',
    banner: { js: "'use strict';" },
  };
  return (await build({ ...fixed, ...options })).outputFiles[0].text;
}
