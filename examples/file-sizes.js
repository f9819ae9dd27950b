// Usage: npm start [-- folder]
// Walks a folder and shows a page of its file sizes, once with functions and once with methods.
import { lstatSync, readdirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { filterMap, slice, toArray } from 'iterfuse';
import 'iterfuse/polyfill';

const SKIPPED = new Set(['.git', 'node_modules']);
const PAGE_SIZE = 5;

/** Yields every entry, and gives a `size` to files alone. */
function* walk(folder) {
  for (const name of readdirSync(folder).sort()) {
    if (SKIPPED.has(name)) continue;
    const path = join(folder, name);
    const stats = lstatSync(path);
    yield { path, size: stats.isFile() ? stats.size : undefined };
    if (stats.isDirectory()) yield* walk(path);
  }
}

function showSizes(folder) {
  if (!statSync(folder).isDirectory()) throw new Error(`${folder} is not a folder`);
  // NaN marks the part of the buffer that a short page leaves unwritten.
  const createPage = () => new Float64Array(PAGE_SIZE).fill(NaN);
  const format = (sizes) => sizes.filter((size) => !Number.isNaN(size)).join(' ') || '(none)';
  const sizeOf = (entry) => entry.size;

  console.log(`File sizes in bytes under ${folder}`);
  console.log('\nWith functions');
  console.log(
    '  first page: ',
    format(toArray(slice(filterMap(walk(folder), sizeOf), 0, PAGE_SIZE), createPage())),
  );
  console.log('  last three: ', format(toArray(slice(filterMap(walk(folder), sizeOf), -3))));
  console.log('\nWith methods');
  console.log(
    '  first page: ',
    format(walk(folder).filterMap(sizeOf).slice(0, PAGE_SIZE).toArray(createPage())),
  );
  console.log('  last three: ', format(walk(folder).filterMap(sizeOf).slice(-3).toArray()));
}

try {
  // npm runs scripts in the package's root, and says in INIT_CWD where the user is.
  showSizes(process.argv[2] ? resolve(process.env.INIT_CWD ?? '.', process.argv[2]) : resolve('.'));
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
