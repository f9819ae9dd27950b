import type { NodePath, template, types } from '@babel/core';
import type { Definition } from '../protocol/rule.js';

export type Path<Node = types.Node> = NodePath<Node>;

export type Call = Path<types.CallExpression>;

/** What the plugin takes from Babel. */
export interface Api {
  assertVersion(range: string): void;
  caller<T>(read: (caller?: { name?: string; supportsStaticESM?: boolean }) => T): T;
  readonly cache: { using<T>(read: () => T): T };
  env(): string;
  readonly template: typeof template;
  readonly types: typeof types;
}

/** A one-source helper. */
export interface Helper {
  readonly name: string;
  readonly define: Definition;
  readonly isLazy: boolean;
  /** Whether `polyfill/standard` installs it, and whether `polyfill/extensions` does. */
  readonly isStandard: boolean;
  readonly isExtension: boolean;
}

/** A callee that stands for an export of ours: `root` itself, or its property `key`. */
export interface Reference {
  readonly entry: string;
  readonly name: string;
  readonly root: Path;
  readonly key: string | undefined;
  /** It is written `(0, root.key)`. */
  readonly isDetached: boolean;
}

export interface Stage {
  readonly helper: Helper;
  readonly call: Call;
  /** Without the source. */
  readonly args: readonly Path[];
  /** A method has none. */
  readonly callee: Reference | undefined;
}

export type Form = 'functions' | 'chain' | 'methods' | 'pipe' | 'pipeline';

/** What reads a chain that has no consumer. 'array' is `[...chain]`, and 'elements' is `[other, ...chain]`. */
export type Collector =
  'array' | 'elements' | 'for-of' | 'Array.from' | 'new Set' | 'new Map' | 'Object.fromEntries';

export interface Chain {
  readonly form: Form;
  /** Its outermost call. */
  readonly call: Call;
  /** `chain`, `pipe`, `pipeline` or `compile`. */
  readonly head: Reference | undefined;
  /** A pipeline has none yet. */
  readonly source: Path | undefined;
  readonly stages: readonly Stage[];
  /** A pipeline's stages are written as one array. */
  readonly isListed?: boolean;
  /** Why it cannot be fused, if that shows in its form. */
  readonly obstacle: string | undefined;
}
