// Sample chains for size.js. It measures two costs of the plugin: the shared runtime, and the code for each chain.
import { transformSync } from '@babel/core';
import plugin from '../dist/esm/babel.js';

const header = `import { chain, countBy, filter, filterMap, find, flatMap, map, minBy, pipe, reduce, slice, take, toArray, uniqueBy } from 'iterfuse';
  import * as ops from 'iterfuse/ops';`;

/** The chains all differ, and between them they use every style of call. */
export const chains = [
  'toArray(filterMap(rows, (row) => row.size))',
  'users.values().some((user) => user.isAdmin)',
  'toArray(slice(filterMap(rows, (row) => row.id), n * 20, (n + 1) * 20), out)',
  'users.values().filter((user) => user.isActive).map((user) => user.name).toArray()',
  'reduce(map(filter(rows, (row) => row.paid), (row) => row.amount), (sum, amount) => sum + amount, 0)',
  '[...users.keys().filter((id) => id > n)]',
  'minBy(rows, (row) => row.price)',
  'users.entries().find((entry) => entry[1].age === n)',
  'chain(rows).uniqueBy((row) => row.email).count()',
  'walk(rows).map((node) => node.path).take(5).toArray()',
  'pipe(rows, ops.map((row) => row.title), ops.join(", "))',
  'text.matchAll(/\\w+/g).forEach((match) => out.push(match.index))',
  'countBy(flatMap(rows, (row) => row.tags), (tag) => tag)',
  'users.values().every((user) => user.age >= 18)',
  'Array.from(take(uniqueBy(rows, (row) => row.city), n))',
  'Iterator.from(rows).drop(1).reduce((most, row) => Math.max(most, row.width), 0)',
  'find(map(rows, (row) => row.owner), (owner) => owner.id === n)',
  'users.values().flatMap((user) => user.roles).toArray()',
  'chain(rows).filter((row) => row.isOpen).groupBy((row) => row.kind)',
  'rows.values().filterMap((row) => row.score).slice(-10).toArray()',
];

/** Each pair is the same chain: first as one expression, then with named steps (each step stored in a `const`). */
export const namedChains = [
  [
    'toArray(map(slice(filter(rows, (row) => row.paid), n, n + 20), (row) => row.view))',
    '{ const paid = filter(rows, (row) => row.paid); const page = slice(paid, n, n + 20); return toArray(map(page, (row) => row.view)); }',
  ],
  [
    'toArray(uniqueBy(filterMap(users, (user) => user.email), (email) => email.toLowerCase()))',
    '{ const emails = filterMap(users, (user) => user.email); const distinct = uniqueBy(emails, (email) => email.toLowerCase()); return toArray(distinct); }',
  ],
  [
    '[...take(flatMap(rows, (row) => row.tags), n)]',
    '{ const tags = flatMap(rows, (row) => row.tags); return [...take(tags, n)]; }',
  ],
];

/** Returns the code of a module that holds the chains in `some`. With `isFused`, the plugin has rewritten them. */
export function toModule(some, isFused) {
  const code =
    header +
    some
      .map((chain, i) => `export const job${i} = (rows, users, n, out, walk, text) => ${chain};`)
      .join('\n');
  return transformSync(code, { configFile: false, plugins: isFused ? [plugin] : [] }).code;
}

/** Returns a module that re-exports the parts of the runtime that `code` uses, to measure them without the loops. */
export function runtimeOf(code) {
  const names = new Set(code.match(/(?<=_iterfuse_\w+\.)\w+/g));
  return `export { ${[...names].map((name) => `${name} as runtime_${name}`)} } from 'iterfuse/babel/runtime';`;
}
