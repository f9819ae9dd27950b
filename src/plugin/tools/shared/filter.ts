// Decides from a file's path and text whether it may contain a chain of helpers, and so is worth parsing.
import { resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { RUNTIME } from '../../find/entries.js';
import { TELLTALE } from '../../find/telltale.js';

export const isDependency = (path: string): boolean => path.split(/[\\/]/).includes('node_modules');

export const telltale = RegExp(TELLTALE);

/**
 * iterfuse's own dist folder, which the plugin must skip. `isDependency` misses that folder when iterfuse is installed
 * as a symbolic link. The pattern accepts `src` as well as `dist`, because our tests run this file from `src`.
 */
const ownBuild = fileURLToPath(import.meta.url).replace(/^(.*[\\/])(dist|src)[\\/].*/, '$1dist') + sep;

/** A file that imports `iterfuse/babel/runtime` has been through the plugin already. */
const importsRuntime = RegExp(`['"]${RUNTIME}['"]`);

export const mayHoldChain = (path: string, code: string): boolean =>
  !isDependency(path) &&
  telltale.test(code) &&
  !importsRuntime.test(code) &&
  !resolve(path).startsWith(ownBuild);
