// A regular expression that lets build tools skip most files without parsing them. Every file that has a chain of
// iterator helpers matches. Some files that have no chain match too.
import { COLLECTION_METHODS, ITERATOR_ONLY_METHODS } from './chains.js';
import { ENTRIES } from './entries.js';

/** Matches what may come between a method's name and its `(`, such as `']!?.` in `rows['values']!?.()`. */
const BEFORE_ARGUMENTS = `[\\s'"\\])!?.]*`;

/**
 * Matches the start of what may follow `rows.values()` or `Iterator` in a chain: a method call, a comment or a type
 * cast.
 */
const GOES_ON = '[\\s)!]*(?:[.?:/\\[]|as\\b|satisfies\\b)';

/** The pattern, as a string to pass to `RegExp`. */
export const TELLTALE = [
  `['"](?:${ENTRIES.join('|')})['"]`,
  `\\b(?:${COLLECTION_METHODS.join('|')})${BEFORE_ARGUMENTS}\\(\\s*\\)${GOES_ON}`,
  `[.'"]\\s*(?:matchAll|${ITERATOR_ONLY_METHODS.join('|')})${BEFORE_ARGUMENTS}[(<]`,
  `\\bIterator${GOES_ON}`,
].join('|');
