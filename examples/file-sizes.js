// Usage: npm start [-- folder]
// Walks a folder and shows two pages of its files with their sizes, once with functions and once with methods.
import { existsSync, lstatSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { filterMap, slice, toArray } from 'iterfuse';
import 'iterfuse/polyfill';

/** The lines of the folder's .gitignore, which name what a build has generated. */
function readIgnored(root) {
  const path = join(root, '.gitignore');
  const lines = existsSync(path) ? readFileSync(path, 'utf8').split('\n') : [];
  return new Set(['.git', 'node_modules', ...lines.map((line) => line.trim().replace(/\/$/, ''))]);
}

/** Yields every entry under `root`, with its path from there. It skips ignored names, but matches no wildcards. */
function* walk(root, folder = '', ignored = readIgnored(root)) {
  for (const name of readdirSync(join(root, folder)).sort()) {
    const path = join(folder, name);
    if (ignored.has(name) || ignored.has(`/${path}`)) continue;
    const stats = lstatSync(join(root, path));
    yield { path, stats };
    if (stats.isDirectory()) yield* walk(root, path, ignored);
  }
}

/** Nothing for a folder or a link, so `filterMap` drops it. */
const toRow = ({ path, stats }) =>
  stats.isFile() ? `${stats.size.toLocaleString('en').padStart(13)}  ${path}` : undefined;

function show(title, page) {
  // A short page leaves the end of its buffer unwritten.
  const rows = page.filter((row) => row !== undefined);
  console.log(`\n${title}\n${rows.join('\n') || '  (no files)'}`);
}

function showSizes(folder) {
  if (!statSync(folder).isDirectory()) throw new Error(`${folder} is not a folder`);
  const buffer = (length) => Array.from({ length });

  console.log(`File sizes in bytes under ${folder}`);
  show('The first five, with functions', toArray(slice(filterMap(walk(folder), toRow), 0, 5), buffer(5)));
  show('The last three, with functions', toArray(slice(filterMap(walk(folder), toRow), -3), buffer(3)));
  show('The first five, with methods', walk(folder).filterMap(toRow).slice(0, 5).toArray(buffer(5)));
  show('The last three, with methods', walk(folder).filterMap(toRow).slice(-3).toArray(buffer(3)));
}

try {
  // npm runs scripts in the package's root, and says in INIT_CWD where the user is.
  showSizes(process.argv[2] ? resolve(process.env.INIT_CWD ?? '.', process.argv[2]) : resolve('.'));
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
