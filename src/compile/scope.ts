import type * as support from './support/index.js';

/** Hands out the names that generated code may use. The user's values never appear in the text of that code. */
export interface Scope {
  /** Returns an expression for an export of support/index.ts. */
  support(name: keyof typeof support): string;
  /** Declares a new variable, which is local to one run of the loop, and returns its name. */
  variable(hint: string): string;
  /** Like `variable`, for a value that is not kept from one item to the next. */
  temporary(hint: string): string;
}
