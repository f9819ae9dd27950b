// The types that describe a chain: a series of helper calls ("steps") that feed one another, as in
// `toArray(map(rows, fn))`. The "source" is what the first step reads, here `rows`.
import type { NodePath, template, types } from '@babel/core';
import type { Definition } from '../../protocol/rule.js';

export type Path<Node = types.Node> = NodePath<Node>;

export type Call = Path<types.CallExpression>;

export type Binding = NonNullable<ReturnType<Path['scope']['getBinding']>>;

/** The parts of Babel's plugin API that the plugin uses. */
export interface Api {
  assertVersion(range: string): void;
  caller<T>(read: (caller?: { name?: string; supportsStaticESM?: boolean }) => T): T;
  readonly cache: { using<T>(read: () => T): T };
  env(): string;
  readonly template: typeof template;
  readonly types: typeof types;
}

/** One of our functions: either a lazy helper, which returns an iterator (`map`), or a consumer (`toArray`). */
export interface Helper {
  readonly name: string;
  /** Checks the helper's arguments, and returns a rule that says what to do with each item (protocol/rule.ts). */
  readonly define: Definition;
  readonly isLazy: boolean;
  /** Whether `polyfill/standard` installs a method of this name. */
  readonly isStandard: boolean;
  /** Whether `polyfill/extensions` installs a method of this name. */
  readonly isExtension: boolean;
}

/**
 * A callee that refers to the export `name` of the iterfuse module `entry`. In `lib.map(…)`, `root` is `lib` and `key`
 * is 'map'. In `map(…)`, `root` is `map` and `key` is undefined.
 */
export interface Reference {
  readonly entry: string;
  readonly name: string;
  readonly root: Path;
  readonly key: string | undefined;
  /** Whether the callee is written `(0, root.key)`, as it is after an import is compiled to CommonJS. */
  readonly isDetached: boolean;
}

/** One call of a helper in a chain. */
export interface Step {
  readonly helper: Helper;
  readonly call: Call;
  /** The call's arguments, without the source. */
  readonly args: readonly Path[];
  /** The function that is called, or undefined if the step is a method call. */
  readonly callee: Reference | undefined;
}

/**
 * The style in which a chain is written:
 * - 'functions': `toArray(map(rows, fn))`
 * - 'chain': `chain(rows).map(fn).toArray()`
 * - 'methods': `rows.values().map(fn).toArray()`
 * - 'pipe': `pipe(rows, map(fn), toArray())`, whose arguments after `rows` are called stages
 * - 'pipeline': `pipeline(map(fn), toArray())`, or the same with `compile`
 * - 'async': any use of `iterfuse/async`
 */
export type Form = 'functions' | 'chain' | 'methods' | 'pipe' | 'pipeline' | 'async';

/**
 * Syntax or a built-in that reads a chain's items, in place of a consumer such as `toArray`. 'array' is `[...chain]`,
 * and 'elements' is `[other, ...chain]`.
 */
export type Collector =
  'array' | 'elements' | 'for-of' | 'Array.from' | 'new Set' | 'new Map' | 'Object.fromEntries';

/**
 * A chain that is written as one expression, in one style. If the user splits a chain across variables or mixes styles,
 * each part is a separate `Chain`.
 */
export interface Chain {
  readonly form: Form;
  /**
   * The chain's outermost call. One case has no call: for `const paid = filter(…); [...paid]`, the second expression is
   * a `Chain` with no steps, whose `end` is the identifier `paid`.
   */
  readonly end: Path;
  /**
   * The callee of the call to `chain`, `pipe`, `pipeline`, `compile` or a function from `iterfuse/async`. It is
   * undefined in the 'functions' and 'methods' styles.
   */
  readonly head: Reference | undefined;
  /**
   * What the first step reads. It is undefined for a pipeline, if the user left the argument out, or if `chain(…)` has
   * more than one argument.
   */
  readonly source: Path | undefined;
  /** The steps, in the order in which items pass through them. The list is empty for an async chain. */
  readonly steps: readonly Step[];
  /** Whether a pipeline's stages are written as one array, as in `pipeline([map(fn), toArray()])`. */
  readonly isListed?: boolean;
  /**
   * Whether the chain has a stage that the plugin cannot analyse, such as `myStage` in `pipe(rows, myStage)` or in
   * `chain(rows).pipe(myStage)`. Such a stage is missing from `steps`. In `pipe` and `pipeline`, the plugin can analyse
   * only inline calls of functions from `iterfuse/ops`.
   */
  readonly hasOwnStage?: boolean;
  /** Whether `source` is a variable that holds a `chain` object, as in `const c = chain(rows); c.map(fn)`. */
  readonly isContinued?: boolean;
}
