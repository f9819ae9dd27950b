// Times `lines` against `readline` on a 100 MB file. The two take turns, and both are read by `for await`.
import { equal } from 'node:assert/strict';
import { createReadStream, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { lines } from '../dist/esm/async.js';
import { randomBelow } from './data.js';
import { formatRatio, markdownTable } from './table.js';

const SIZE = 100e6;
const ROUNDS = 9;

const words = {
  ASCII: ['a', 'row', 'of', 'plain', 'characters', '12345'],
  accented: ['a', 'row', 'of', 'café', 'naïve', '€'],
};

const readers = {
  lines,
  readline: (input) => createInterface({ input, crlfDelay: Infinity }),
};

function createText(list) {
  const line = () => Array.from({ length: randomBelow(25) }, () => list[randomBelow(list.length)]).join(' ');
  const block = Buffer.from(Array.from({ length: 10_000 }, () => `${line()}\n`).join(''));
  return Buffer.concat(Array(Math.ceil(SIZE / block.length)).fill(block));
}

async function read(reader, path) {
  const start = performance.now();
  let length = 0;
  for await (const line of reader(createReadStream(path))) length += line.length + 1;
  return { ms: performance.now() - start, length };
}

const folder = mkdtempSync(join(tmpdir(), 'iterfuse-lines-'));
const rows = [];
try {
  for (const [kind, list] of Object.entries(words)) {
    const path = join(folder, kind);
    writeFileSync(path, createText(list));
    const best = { lines: Infinity, readline: Infinity };
    let expected;
    for (let round = 0; round < ROUNDS; round++) {
      for (const [name, reader] of Object.entries(readers)) {
        const { ms, length } = await read(reader, path);
        equal(length, (expected ??= length));
        best[name] = Math.min(best[name], ms);
      }
    }
    rows.push([
      kind,
      best.lines.toFixed(0),
      best.readline.toFixed(0),
      formatRatio(best.lines / best.readline),
    ]);
  }
} finally {
  rmSync(folder, { recursive: true });
}
console.log(markdownTable(['ms for 100 MB', 'lines', 'readline', 'ratio'], rows));
