// Which files are worth parsing.
import { resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { TELLTALE } from '../../babel/find/telltale.js';
import { RUNTIME } from '../../babel/load-runtime.js';
import { isDependency } from '../../babel/plugin.js';

export const telltale = RegExp(TELLTALE);

/** A linked iterfuse is outside node_modules. This code lies three folders deep, in the source and in the build. */
const ownBuild = resolve(fileURLToPath(import.meta.url), '../../../../dist') + sep;

/** A file that names the runtime has been fused already. */
export const mayHoldChain = (path: string, code: string): boolean =>
  !isDependency(path) &&
  telltale.test(code) &&
  !code.includes(RUNTIME) &&
  !resolve(path).startsWith(ownBuild);
