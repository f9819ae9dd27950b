import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';

export const compilers = {
  '5.6': resolve('node_modules/ts5/bin/tsc'),
  newest: resolve('node_modules/typescript/bin/tsc'),
};

/** What the compiler complains of, or ''. */
export function typeErrors(compiler, args, cwd = '.') {
  const { status, stdout, stderr } = spawnSync(process.execPath, [compiler, ...args], {
    cwd,
    encoding: 'utf8',
  });
  return status === 0 ? '' : `exit ${status}: ${stdout}${stderr}`;
}
