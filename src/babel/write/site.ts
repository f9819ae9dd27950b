// The names in the text for one place: its parameters, and the variables of its loop.
import type { Scope } from '../../compile/scope.js';
import type { FileNames } from '../names.js';
import type { Plan } from '../plan.js';
import type * as runtime from '../runtime/index.js';
import type { Path, Reference } from '../types.js';

/** An expression that stays where it is written, and goes in as an argument. */
export type Input = {
  readonly name: string;
  readonly path: Path;
  readonly isDeferred: boolean;
  /** Callees go in first, wherever they are written. */
  readonly isCallee: boolean;
};

export interface Site extends Scope {
  readonly plan: Plan;
  /** The function that stands in for the chain. */
  readonly name: string;
  readonly isReady: string;
  /** In the order of their evaluation. */
  readonly inputs: readonly Input[];
  /** The names of the plan's collection if it has one, of the source, and of each stage's arguments. */
  readonly collection: string;
  readonly source: string;
  readonly args: readonly (readonly string[])[];
  support(name: keyof typeof runtime): string;
  /** A helper's export of the runtime: its function, or what `suffix` names. */
  helper(name: string, suffix: '' | 'Rule' | 'Stage' | 'Method'): string;
  /** The callee as it is written. */
  callee(reference: Reference): string;
  /** A name that hides none that the text needs. */
  freeName(hint: string): string;
  /** A statement that declares the variables. */
  declarations(): string;
  /** One that declares the temporary ones again, for an inner function, where they are faster. */
  temporaries(): string;
}

const isTopLevelName = (path: Path): boolean =>
  path.isIdentifier() && !!path.scope.getBinding(path.node.name)?.scope.path.isProgram();

/** `reserved` are the user's names that the text mentions, apart from the callees. */
export function createSite(plan: Plan, file: FileNames, reserved: readonly string[]): Site {
  const references = [plan.head, ...plan.stages.map(({ callee }) => callee).reverse(), plan.range].filter(
    (each) => each !== undefined,
  );
  const nameOf = ({ node }: Path): string => (node as { name: string }).name;
  const taken = new Set([...reserved, ...references.map(({ root }) => nameOf(root))]);
  const variables: string[] = [];
  const temporaries: string[] = [];
  const inputs: Input[] = [];

  function freeName(hint: string): string {
    let name = hint;
    for (let n = 2; taken.has(name); n++) name = hint + n;
    taken.add(name);
    return name;
  }

  function input(hint: string, path: Path, isDeferred = false): string {
    inputs.push({ name: freeName(hint), path, isDeferred, isCallee: hint === 'callee' });
    return inputs[inputs.length - 1].name;
  }

  // The loop is declared at the top level, and sees only the names there.
  const roots = new Map(
    references.map(({ root }) => [root, isTopLevelName(root) ? nameOf(root) : input('callee', root)]),
  );
  const collection = plan.collection ? input('collection', plan.collection) : '';
  const source = plan.source && !collection ? input('source', plan.source) : freeName('source');
  const args = plan.stages.map((stage) =>
    stage.args.map((path, i) => input('argument', path, stage.isDeferred[i])),
  );

  return {
    plan,
    name: file.unique('loop'),
    isReady: file.isReady,
    inputs,
    collection,
    source,
    args,
    support: (name) => `${file.runtime}.${name}`,
    helper: (name, suffix) => `${file.runtime}.${name}${suffix}`,
    callee({ root, key, isDetached }) {
      const text = key === undefined ? roots.get(root)! : `${roots.get(root)}.${key}`;
      return isDetached ? `(0, ${text})` : text;
    },
    freeName,
    variable: (hint) => variables[variables.push(freeName(hint)) - 1],
    temporary: (hint) => temporaries[temporaries.push(freeName(hint)) - 1],
    declarations: () => `var ${[...variables, ...temporaries].join(', ')};`,
    temporaries: () => `var ${temporaries.join(', ')};`,
  };
}
