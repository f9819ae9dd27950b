// Finds the file and line at which the user wrote a chain of helpers, for the `report` option. The plugin may have been
// given compiled code. We follow a source map if there is one, and otherwise search the file on disk for the chain's
// words (its identifiers, keywords and numbers).
import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { originalPositionFor, TraceMap, type SourceMapInput } from '@jridgewell/trace-mapping';
import { findSourceMap, readIfChanged, type SourceFile } from '../../plan/originals.js';

/** Lines count from 1, and columns from 0. */
type Position = { readonly line: number; readonly column: number };

type Place = { readonly path: string; readonly line: number };

type Word = Position & { readonly text: string };

/** The search compares at most this many words from the start of a chain. */
const COMPARED_WORDS = 24;
/** The file on disk may have this many extra words, such as types, between two words of the chain. */
const MAX_GAP = 4;

/** Matches text that compilers remove: comments, type arguments, parameter types and arrow return types. */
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

/**
 * Scores how well the file's `words`, from index `start`, match the words of `chain`. Higher is better. A word of
 * `chain` that has no match is skipped, since a compiler may have added it.
 */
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

/**
 * Returns a function that finds a chain's text in `saved`, the contents of the file on disk. That function never
 * returns the same position twice, so identical chains are matched in order.
 */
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

/** Returns a function that maps a position in `file.code` to the original file and line, if a source map has it. */
function createTracer(file: SourceFile): (position: Position) => Place | undefined {
  const map = findSourceMap(file);
  if (!map) return () => undefined;
  // TraceMap would treat the paths as URLs and alter them. So give it each source's index instead of its path.
  const tracer = new TraceMap({ ...map, sources: map.sources.map((_, i) => String(i)) } as SourceMapInput);
  return (position) => {
    const { source, line } = originalPositionFor(tracer, position);
    const path = source && map.sources[Number(source)];
    if (!path) return undefined;
    // Some webpack loaders write a path relative to another folder, so the path may not exist. If its file name is that
    // of the current file, assume that it means the current file.
    const isSameFile = !existsSync(path) && basename(path) === basename(file.path);
    return { path: isSameFile ? file.path : path, line: line! };
  };
}

/** Returns a function that gives a chain's original file and line, from its text and its position in `file.code`. */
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
