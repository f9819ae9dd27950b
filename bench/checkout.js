// Builds another commit, so that the benchmark can compare it with the working tree.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const git = (...args) => execFileSync('git', args, { cwd: root, maxBuffer: Infinity });

/**
 * Builds `commit`, and returns the path of its bench folder. The benchmarks in that folder are copied from the working
 * tree, so that only the library differs.
 */
export function checkOut(commit) {
  const hash = String(git('rev-parse', '--verify', `${commit}^{commit}`)).trim();
  const folder = join(root, 'bench/.cache', hash);
  if (!existsSync(join(folder, 'dist/polyfill.legacy.min.js'))) {
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    const input = git('archive', hash, ':!test', ':!bench');
    execFileSync('tar', ['-x', '-C', folder], { input });
    symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'));
    execFileSync(process.execPath, ['scripts/build.js'], { cwd: folder });
  }
  for (const path of ['data.js', 'core', 'methods', 'forms', 'steps', 'jobs', 'async'])
    cpSync(join(root, 'bench', path), join(folder, 'bench', path), { recursive: true });
  return join(folder, 'bench');
}
