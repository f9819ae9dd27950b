// A program with a chain for every helper, in every form. It prints their results, and those that ran no loop.
import { adapters, consumers } from '../support/helper-table.js';

const toText = (value) =>
  typeof value === 'function'
    ? `${value}`.includes('[native')
      ? value === Boolean
        ? 'Boolean'
        : `Number.${value.name}`
      : `${value}`
    : ArrayBuffer.isView(value)
      ? `new Uint8Array(${value.length})`
      : JSON.stringify(value);

const otherShapes = [
  ['slice', 'page * size, (page + 1) * size'],
  ['slice', '-size'],
  ['reduce', 'add'],
  ['toArray', 'Array(size)'],
  ['toArray', 'Array(size), String'],
];

function chainsOf([name, args]) {
  const stages = [['map', 'spy'], [name, args], ...(name in adapters ? [['toArray', '']] : [])];
  const methods = stages.map(([each, its]) => `.${each}(${its})`).join('');
  const operations = stages.map(([each, its]) => `ops.${each}(${its})`);
  // The forms share their text but for a few lines, so two helpers are enough for the last two.
  const isTypical = name === 'filter' || name === 'toArray';
  return Object.entries({
    functions: stages.reduce((input, [each, its]) => `lib.${each}(${input}, ${its})`, 'rows'),
    methods: (adapters[name] ?? consumers[name]).installed && `rows.values()${methods}`,
    chain: `lib.chain(rows)${methods}`,
    pipe: `lib.pipe(rows, ${operations})`,
    pipeline: isTypical && `lib.pipeline(${operations})(rows)`,
    compile: isTypical && `compile(${operations})(rows)`,
  }).flatMap(([form, chain]) =>
    chain ? `[${JSON.stringify(`${form} ${name}(${args})`)}, () => ${chain}]` : [],
  );
}

export const stages = Object.entries({ ...adapters, ...consumers }).map(([name, row]) => [
  name,
  row
    .args((fn) => fn)
    .map(toText)
    .join(),
]);

export const everyHelper = `
  import 'iterfuse/polyfill';
  import * as lib from 'iterfuse';
  import { compile } from 'iterfuse/compile';
  import * as ops from 'iterfuse/ops';
  const [rows, page, size, results, unfused] = [[1, 2, 3, 4, 5], 1, 2, {}, []];
  const add = (a, b) => a + b, isEven = (n) => n % 2 === 0;
  let caller;
  const spy = (n) => ((caller = new Error().stack.split('\\n')[2]), n);
  for (const [name, run] of [${[...stages, ...otherShapes].flatMap(chainsOf).join(',\n')},
    ['spread', () => [0, ...lib.map(rows, spy)]], ['Array.from', () => Array.from(rows.keys().map(spy))],
    ['for-of', () => { const all = []; for (const n of lib.take(lib.map(rows, spy), size)) all.push(n); return all; }],
    ['for-of, nested', () => { const all = []; for (const n of rows.values().map(spy).flatMap((n) => [n, n]).chunks(4)) all.push(n); return all; }],
    ['new Set', () => [...new Set(lib.map(rows, spy))]], ['new Map', () => new Map(rows.entries().map(spy))],
    ['Object.fromEntries', () => Object.fromEntries(rows.entries().map(spy))],
    ['typed array', () => lib.toArray(lib.map(Int8Array.from(rows), spy))], ['typed values', () => Int8Array.from(rows).values().map(spy).toArray()],
    ['range', () => lib.toArray(lib.map(lib.range(0, 3), spy))], ['range methods', () => lib.range(3, 0, -1).map(spy).toArray()]]) {
    const result = run();
    results[name] = JSON.stringify(result instanceof Map ? [...result] : result) ?? 'nothing';
    if (!caller.includes(import.meta.url)) unfused.push(name);
  }
  console.log(JSON.stringify({ results, unfused }));`;
