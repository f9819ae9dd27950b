// Decides from a file's path and text whether it may contain a chain of helpers, and so is worth parsing.
import { resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { RUNTIME } from '../../find/entries.js';
import { TELLTALE } from '../../find/telltale.js';

export const isDependency = (path: string): boolean => path.split(/[\\/]/).includes('node_modules');

export const telltale = RegExp(TELLTALE);

/**
 * iterfuse's own dist folder, which the plugin must skip. The node_modules test misses it when iterfuse is linked. The
 * pattern also matches `src`, because our tests run this file from there.
 */
const ownBuild = fileURLToPath(import.meta.url).replace(/^(.*[\\/])(dist|src)[\\/].*/, '$1dist') + sep;

/** A file that imports `iterfuse/babel/runtime` has been through the plugin already. */
const importsRuntime = RegExp(`['"]${RUNTIME}['"]`);

export const mayHoldChain = (path: string, code: string): boolean =>
  !isDependency(path) &&
  telltale.test(code) &&
  !importsRuntime.test(code) &&
  !resolve(path).startsWith(ownBuild);
