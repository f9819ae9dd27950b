// Streams a text file once, and prints its ten commonest words and its last three lines.
// Usage: node examples/word-counts.js file
import { createReadStream } from 'node:fs';
import { chain, concat } from 'iterfuse/async';

// Text is read in chunks, not lines, since one line may be as large as the file.
const LONGEST_LINE = 2000;
const LONGEST_WORD = 100;
const WORD = /[\p{L}\p{M}\p{N}]+(?:['’][\p{L}\p{M}\p{N}]+)*/gu;

/** Takes text in pieces, and gives the words that each completes. */
function createWordSplitter() {
  let rest = '';
  return (chunk) => {
    const text = rest + chunk;
    const cut = text.length - text.slice(-LONGEST_WORD).split(/\s/).at(-1).length;
    rest = text.slice(cut);
    return text.slice(0, cut).toLowerCase().match(WORD) ?? [];
  };
}

async function summarise(path) {
  const splitWords = createWordSplitter();
  // The last one is still being read.
  let lines = [''];
  function keepLastLines(chunk) {
    lines = [...lines.slice(0, -1), ...(lines.at(-1) + chunk).split('\n')]
      .slice(-4)
      .map((line) => (line.length > LONGEST_LINE ? `${line.slice(0, LONGEST_LINE)}…` : line));
  }
  const chunks = chain(createReadStream(path, 'utf8')).tap(keepLastLines);
  // The space completes the last word. A copy of a word, unlike a slice, keeps no chunk alive.
  const counts = await chain(concat(chunks, [' ']))
    .flatMap(splitWords)
    .countBy((word) => Buffer.from(word).toString());
  return {
    commonest: [...counts].sort((a, b) => b[1] - a[1]).slice(0, 10),
    lastLines: (lines.at(-1) ? lines : lines.slice(0, -1)).slice(-3),
  };
}

try {
  if (process.argv.length !== 3) throw new Error('Usage: node examples/word-counts.js file');
  const { commonest, lastLines } = await summarise(process.argv[2]);
  console.log('Commonest words:');
  for (const [word, count] of commonest) console.log(`${String(count).padStart(9)} ${word}`);
  console.log('\nLast lines:');
  for (const line of lastLines) console.log(`  ${line.trimEnd()}`);
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
