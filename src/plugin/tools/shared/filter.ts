// Decides from its path and text whether a file is worth parsing.
import { resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { RUNTIME } from '../../find/entries.js';
import { TELLTALE } from '../../find/telltale.js';

export const isDependency = (path: string): boolean => path.split(/[\\/]/).includes('node_modules');

export const telltale = RegExp(TELLTALE);

/** iterfuse's own dist folder, which is outside node_modules if iterfuse is linked. This code runs from dist or from src. */
const ownBuild = fileURLToPath(import.meta.url).replace(/^(.*[\\/])(dist|src)[\\/].*/, '$1dist') + sep;

/** A file that imports the runtime has been fused already. */
const importsRuntime = RegExp(`['"]${RUNTIME}['"]`);

export const mayHoldChain = (path: string, code: string): boolean =>
  !isDependency(path) &&
  telltale.test(code) &&
  !importsRuntime.test(code) &&
  !resolve(path).startsWith(ownBuild);
