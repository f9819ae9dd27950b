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
 * A callee that refers to our export `name` from the module `entry`. In `lib.map(…)`, `root` is `lib` and `key` is
 * 'map'. In `map(…)`, `root` is `map` and `key` is undefined.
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
 * Syntax or a built-in that reads a chain in place of a consumer. 'array' is `[...chain]`, and 'elements' is
 * `[other, ...chain]`.
 */
export type Collector =
  'array' | 'elements' | 'for-of' | 'Array.from' | 'new Set' | 'new Map' | 'Object.fromEntries';

/** A chain, or as much of one as is written in a single expression and a single style. */
export interface Chain {
  readonly form: Form;
  /** The chain's outermost call. If a collector reads a stored chain, as in `[...paid]`, this is `paid`. */
  readonly end: Path;
  /** The callee of the `chain`, `pipe`, `pipeline` or `compile` call, or of an async function, if there is one. */
  readonly head: Reference | undefined;
  /** What the first step reads. It is undefined for a pipeline, and if the user left the argument out. */
  readonly source: Path | undefined;
  /** The steps, in the order in which items pass through them. The list is empty for an async chain. */
  readonly steps: readonly Step[];
  /** Whether a pipeline's stages are written as one array. */
  readonly isListed?: boolean;
  /** Whether some stage is not a direct call from `iterfuse/ops`. Such a stage is missing from `steps`. */
  readonly hasOwnStage?: boolean;
  /** Whether `source` is a variable that holds a `chain` object, as in `const c = chain(rows); c.map(fn)`. */
  readonly isContinued?: boolean;
}
