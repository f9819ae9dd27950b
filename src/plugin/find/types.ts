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

/** A lazy helper or a consumer, as the plugin knows it. */
export interface Helper {
  readonly name: string;
  readonly define: Definition;
  readonly isLazy: boolean;
  /** Whether `polyfill/standard` installs a method of this name. */
  readonly isStandard: boolean;
  /** Whether `polyfill/extensions` installs a method of this name. */
  readonly isExtension: boolean;
}

/** A callee that stands for the export `name` of one of our entries. It is written as `root`, or as `root.key`. */
export interface Reference {
  readonly entry: string;
  readonly name: string;
  readonly root: Path;
  readonly key: string | undefined;
  /** Whether the callee is written `(0, root.key)`, as compilers write an import. */
  readonly isDetached: boolean;
}

/** One call of a helper in a chain. */
export interface Step {
  readonly helper: Helper;
  readonly call: Call;
  /** The call's arguments, without the source. */
  readonly args: readonly Path[];
  /** This is undefined for a method. */
  readonly callee: Reference | undefined;
}

/** The style in which a chain is written. 'chain' is the methods of `chain(source)`, and 'methods' those of an iterator. */
export type Form = 'functions' | 'chain' | 'methods' | 'pipe' | 'pipeline' | 'async';

/** What reads a chain that has no consumer. 'array' is `[...chain]`, and 'elements' is `[other, ...chain]`. */
export type Collector =
  'array' | 'elements' | 'for-of' | 'Array.from' | 'new Set' | 'new Map' | 'Object.fromEntries';

/** Calls of helpers in one form, which feed one another within one expression. */
export interface Chain {
  readonly form: Form;
  /** The whole expression. This is the outermost call, or the variable in a chain such as `[...paid]`. */
  readonly end: Path;
  /** The callee `chain`, `pipe`, `pipeline` or `compile`. */
  readonly head: Reference | undefined;
  /** This is undefined for a pipeline, and for a call that lacks its source. */
  readonly source: Path | undefined;
  /** The steps, from the source on. Those of an async chain are not listed. */
  readonly steps: readonly Step[];
  /** Whether a pipeline's stages are written as one array. */
  readonly isListed?: boolean;
  /** Whether a stage is the user's own, and so is missing from `steps`. */
  readonly hasOwnStage?: boolean;
  /** Whether `source` is a variable that holds the start of this `chain(…)`. */
  readonly isContinued?: boolean;
}
