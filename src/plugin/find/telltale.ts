// A regular expression that matches the text of every file with a chain of iterator helpers, and of some other files.
// Build tools use it to skip most files without parsing them.
import { COLLECTION_METHODS, ITERATOR_ONLY_METHODS } from './chains.js';
import { ENTRIES } from './entries.js';

/** Matches what may come between a method's name and its `(`, such as `']!?.` in `rows['values']!?.()`. */
const BEFORE_ARGUMENTS = `[\\s'"\\])!?.]*`;

/** Matches what may follow `rows.values()` or `Iterator` in a chain: a method call, a comment or a type cast. */
const GOES_ON = '[\\s)!]*(?:[.?:/\\[]|as\\b|satisfies\\b)';

/** The pattern, as a string to pass to `RegExp`. */
export const TELLTALE = [
  `['"](?:${ENTRIES.join('|')})['"]`,
  `\\b(?:${COLLECTION_METHODS.join('|')})${BEFORE_ARGUMENTS}\\(\\s*\\)${GOES_ON}`,
  `[.'"]\\s*(?:matchAll|${ITERATOR_ONLY_METHODS.join('|')})${BEFORE_ARGUMENTS}[(<]`,
  `\\bIterator${GOES_ON}`,
].join('|');
