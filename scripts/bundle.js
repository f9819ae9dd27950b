import { build } from 'esbuild';

/** One strict ES2015 script. `options` are esbuild's. */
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
