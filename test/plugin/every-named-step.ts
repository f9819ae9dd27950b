// A program with a named step for every lazy helper, reader and source. It prints their results, and those that ran no loop.
import { adapters } from '../support/helper-table.js';
import { stages } from './every-helper.js';

const helperChains = stages
  .filter(([name]) => name in adapters)
  .map(([name, args]) => [
    `${name}(${args})`,
    `const spied = lib.map(rows, spy); const last = lib.${name}(spied, ${args}); return lib.toArray(last);`,
  ]);

const readers = [
  'return [...step];',
  'return [0, ...step];',
  'return Array.from(step);',
  'return [...new Set(step)];',
  'return [...new Map(lib.map(step, (n) => [n, n]))];',
  'return Object.fromEntries(lib.map(step, (n) => [n, n]));',
  'const all = []; for (const n of step) all.push(n); return all;',
  'return lib.reduce(lib.take(step, size), add);',
  'return lib.readInto(step, Array(size));',
];

const sources = [
  'Int8Array.from(rows)',
  'new Set(rows)',
  'rows.values()',
  '"abc"',
  '(function* () { yield* rows; })()',
  'lib.range(0, 3)',
  'lib.zip([rows])',
];

const chains = [
  ...helperChains,
  [
    'slice, with bounds in variables',
    'const onPage = lib.slice(lib.map(rows, spy), page * size, (page + 1) * size); return [...onPage];',
  ],
  ['a named range', 'const numbers = range(0, 3), step = lib.map(numbers, spy); return [...step];'],
  ...readers.map((reader) => [reader, `const step = lib.map(rows, spy); ${reader}`]),
  ...sources.map((source) => [source, `const step = lib.map(${source}, spy); return lib.toArray(step);`]),
];

export const everyNamedStep = `
  import * as lib from 'iterfuse';
  import { range } from 'iterfuse';
  const [rows, page, size, results, unfused] = [[1, 2, 3, 4, 5], 1, 2, {}, []];
  const add = (a, b) => a + b, isEven = (n) => n % 2 === 0;
  let caller;
  const spy = (n) => ((caller = new Error().stack.split('\\n')[2]), n);
  for (const [name, run] of [${chains.map(([name, body]) => `[${JSON.stringify(name)}, () => { ${body} }]`).join(',\n')}]) {
    results[name] = JSON.stringify(run());
    if (!caller.includes(import.meta.url)) unfused.push(name);
  }
  console.log(JSON.stringify({ results, unfused }));`;
