// Streams a text file once, and prints its ten commonest words and its last three lines.
import { createReadStream } from 'node:fs';
import { resolve } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { largestBy } from 'iterfuse';
import { chain } from 'iterfuse/async';

const USAGE = 'npm run start:words -- file [encoding]';
const WORD = /[\p{L}\p{M}\p{N}]+(?:['’][\p{L}\p{M}\p{N}]+)*/gu;
const LONGEST_SHOWN = 2000;

async function summarise(path, encoding) {
  const lastLines = [];
  const counts = await chain(createReadStream(path))
    .lines({ encoding })
    .tap(refuseWrongEncoding)
    .map(stripVTControlCharacters)
    .tap((line) => lastLines.push(line) > 3 && lastLines.shift())
    .flatMap((line) => line.normalize().toLowerCase().replaceAll('’', "'").match(WORD) ?? [])
    // A copy of a word, unlike a slice, keeps no chunk of the file alive.
    .countBy((word) => Buffer.from(word).toString());
  return { commonest: largestBy(counts, 10, ([, count]) => count), lastLines };
}

/** UTF-16 with no byte-order mark, UTF-32 and ISO-2022 can pass for valid text. */
function refuseWrongEncoding(line, index) {
  if (line.includes('\0') || line.includes('\x1b$'))
    throw new Error(`line ${index + 1} has control codes, so it is no text in this encoding`);
}

/** The library's messages name its options, and here the way out is an argument. */
function explain({ message }) {
  const [cause] = message.replace(/^lines: /, '').split('; set options');
  const isAboutEncoding = /is not valid|encoding/.test(cause) && message !== `Usage: ${USAGE}`;
  return isAboutEncoding
    ? `${cause.replace('options.', 'the ')}. Save the file as UTF-8, or name its encoding, such as windows-1252 or utf-16le: ${USAGE}`
    : cause.replace('options.maxLength', 'the limit');
}

try {
  const [file, encoding, ...others] = process.argv.slice(2);
  if (!file || others.length > 0) throw new Error(`Usage: ${USAGE}`);
  // npm runs scripts in the package's root, and says in INIT_CWD where the user is.
  const { commonest, lastLines } = await summarise(resolve(process.env.INIT_CWD ?? '.', file), encoding);
  console.log('Commonest words:');
  for (const [word, count] of commonest) console.log(`${String(count).padStart(9)} ${word}`);
  console.log('\nLast lines:');
  for (const line of lastLines)
    console.log(`  ${line.length > LONGEST_SHOWN ? `${line.slice(0, LONGEST_SHOWN)}…` : line.trimEnd()}`);
} catch (error) {
  console.error(error.code ? error.message : explain(error));
  process.exitCode = 1;
}
