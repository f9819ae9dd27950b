import type * as support from './support/index.js';

/** Hands out the names that generated text may use. Nothing from the caller becomes text. */
export interface Scope {
  /** An export of support/index.ts. */
  support(name: keyof typeof support): string;
  /** A new variable of each run's own. */
  variable(hint: string): string;
  /** The same, for a value that is not kept from one item to the next. */
  temporary(hint: string): string;
}
