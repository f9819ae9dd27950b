// Finds the file and line at which the user wrote a chain, when the plugin was given other text.
import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { originalPositionFor, TraceMap, type SourceMapInput } from '@jridgewell/trace-mapping';
import { findMap, readIfChanged, type SourceFile } from '../../plan/originals.js';

/** Lines count from 1, and columns from 0. */
type Position = { readonly line: number; readonly column: number };

type Place = { readonly path: string; readonly line: number };

type Word = Position & { readonly text: string };

/** How many words of a chain are compared, and how many words of the file, such as types, may stand between two of them. */
const COMPARED_WORDS = 24;
const MAX_GAP = 4;

/** Matches what compilers remove: comments, a call's type arguments, the types of parameters, and an arrow's return type. */
const REMOVED = RegExp(
  [
    /(?<![^\s;{}(),])(?:\/\/.*|\/\*[^]*?\*\/)/,
    /(?<=\w)<[^();]*>(?=\()/,
    /(?<=[(,]\s*\w+\??): [^(),;{}]*(?=[,)])/,
    /(?<=\)): [^()=;]*(?==>)/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
);

const wordsIn = (text: string): Word[] =>
  text
    .replace(REMOVED, (removed) => removed.replace(/./g, ' '))
    .split('\n')
    .flatMap((row, i) =>
      Array.from(row.matchAll(/[\w$]+/g), (match) => ({ text: match[0], line: i + 1, column: match.index })),
    );

/** How well the words of the file from `start` on match those of a chain. A compiler may have added words to the chain. */
function scoreAt(words: readonly Word[], start: number, chain: readonly string[]): number {
  if (!chain.slice(0, MAX_GAP).includes(words[start].text)) return 0;
  let [next, score] = [start, 0];
  for (const wanted of chain) {
    const reach = next === start ? 1 : MAX_GAP + 1;
    const gap = words.slice(next, next + reach).findIndex(({ text }) => text === wanted);
    if (gap < 0) continue;
    score += 1 - gap / (2 * MAX_GAP);
    next += gap + 1;
  }
  return score;
}

/** Returns a function that finds a chain's text in `saved`. Chains with the same words get their places in order. */
function createSearch(saved: string): (text: string) => Position | undefined {
  const words = wordsIn(saved);
  const used = new Set<Word>();
  return (text) => {
    const chain = wordsIn(text)
      .slice(0, COMPARED_WORDS)
      .map((word) => word.text);
    const scores = words.map((word, i) => (used.has(word) ? 0 : scoreAt(words, i, chain)));
    const best = scores.reduce((a, b) => Math.max(a, b), 0);
    const word = best > 0 ? words[scores.indexOf(best)] : undefined;
    if (word) used.add(word);
    return word;
  };
}

/** Returns a function that follows a position through the source map of `file`, if the map covers that position. */
function createTracer(file: SourceFile): (position: Position) => Place | undefined {
  const map = findMap(file);
  if (!map) return () => undefined;
  // The tracer would treat paths as URLs, so it gets the positions in `sources` as their names.
  const tracer = new TraceMap({ ...map, sources: map.sources.map((_, i) => String(i)) } as SourceMapInput);
  return (position) => {
    const { source, line } = originalPositionFor(tracer, position);
    const path = source && map.sources[Number(source)];
    if (!path) return undefined;
    // Some loaders name the file by a path from another folder.
    const isSameFile = !existsSync(path) && basename(path) === basename(file.path);
    return { path: isSameFile ? file.path : path, line: line! };
  };
}

/** Returns a function that gives the place of the chain that has `text`, and starts at `position` in the given code. */
export function createLocator(file: SourceFile): (text: string, position: Position | undefined) => Place {
  const { path } = file;
  const saved = readIfChanged(file);
  const trace = createTracer(file);
  const traceSaved = createTracer({ path, code: saved });
  const search = createSearch(saved);
  return (text, position) => {
    const traced = position && trace(position);
    if (traced) return traced;
    const found = saved ? search(text) : position;
    return (found && traceSaved(found)) || { path, line: found?.line ?? 1 };
  };
}
