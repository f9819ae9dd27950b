// A pattern that the text of any file with a chain matches. It lets a tool pass over other files without parsing them.
import { COLLECTION_METHODS, TELLING_METHODS } from './chains.js';
import { ENTRIES } from './entries.js';

/** What may stand between a method's name and its arguments, as in `rows['values']!?.()`. */
const BEFORE_ARGUMENTS = `[\\s'"\\])!?.]*`;

/** The start of a method's call, of a comment, or of a type annotation. */
const GOES_ON = '[\\s)!]*(?:[.?:/\\[]|as\\b|satisfies\\b)';

/** This is the source text of the regular expression. */
export const TELLTALE = [
  `['"](?:${ENTRIES.join('|')})['"]`,
  `\\b(?:${COLLECTION_METHODS.join('|')})${BEFORE_ARGUMENTS}\\(\\s*\\)${GOES_ON}`,
  `[.'"]\\s*(?:matchAll|${TELLING_METHODS.join('|')})${BEFORE_ARGUMENTS}[(<]`,
  `\\bIterator${GOES_ON}`,
].join('|');
