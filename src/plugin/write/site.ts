// A site is one expression that the plugin replaces with a call. It hands out the names in that function's text.
import type { Scope } from '../../compile/scope.js';
import { findBinding } from '../find/bindings.js';
import type { Path, Reference } from '../find/types.js';
import type { Plan } from '../plan/chain.js';
import type * as runtime from '../runtime/index.js';
import type { FileNames } from './names.js';

/** An expression of the user's that stays where it is written, and becomes an argument of the site's function. */
export type Input = { readonly name: string; readonly path: Path; readonly isDeferred: boolean };

export interface Site extends Scope {
  readonly plan: Plan;
  /** The name of the function that stands in for the expression. */
  readonly name: string;
  /** The variable that says whether the runtime has loaded, and has our format. */
  readonly isReady: string;
  /** The inputs, in the order in which they are written. */
  readonly inputs: readonly Input[];
  /** The user's names that are passed after the inputs, because they stand inside an input as well. */
  readonly repeated: readonly string[];
  readonly parameters: string;
  /** The parameter for the plan's collection, or an empty string if the plan has none. */
  readonly collection: string;
  readonly source: string;
  /** The parameters for each step's arguments. */
  readonly args: readonly (readonly string[])[];
  support(name: keyof typeof runtime): string;
  /** The runtime's export for a helper: its function, or the form that `suffix` names. */
  helper(name: string, suffix: '' | 'Rule' | 'Stage' | 'Method'): string;
  /** The text of a callee, as the user wrote it. */
  callee(reference: Reference): string;
  /** A new name that hides none of the names that the text needs. */
  freeName(hint: string): string;
  /** A statement that declares the variables. */
  declarations(): string;
  /** A statement that declares the temporary variables again, for an inner function, where they are faster. */
  temporaries(): string;
}

const nameOf = ({ node }: Path): string => (node as { name: string }).name;

/** The site's function is declared at the top level of the file, so it sees only the names there. */
const isTopLevelName = (path: Path): boolean => !!findBinding(path)?.scope.path.isProgram();

/** `reserved` holds the user's names that the text mentions, apart from the callees. */
export function createSite(
  plan: Plan,
  name: string,
  file: FileNames,
  reserved: readonly string[] = [],
): Site {
  const { form, head, steps, range } = plan;
  const references = [head, range, ...steps.map(({ callee }) => callee)];
  const taken = new Set([...reserved, ...references.map((each) => each && nameOf(each.root))]);
  const variables: string[] = [];
  const temporaries: string[] = [];
  const inputs: Input[] = [];
  const passedRoots = new Map<Path, string>();

  function freeName(hint: string): string {
    let free = hint;
    for (let n = 2; taken.has(free); n++) free = hint + n;
    taken.add(free);
    return free;
  }

  function addInput(hint: string, path: Path, isDeferred = false): string {
    inputs.push({ name: freeName(hint), path, isDeferred });
    return inputs[inputs.length - 1].name;
  }

  function addCallee(callee: Reference | undefined): void {
    if (callee && !isTopLevelName(callee.root)) passedRoots.set(callee.root, addInput('callee', callee.root));
  }

  // Nested functions have their callees before the source, and the stages of a pipe have theirs after it.
  addCallee(head);
  if (form === 'functions') [...steps].reverse().forEach(({ callee }) => addCallee(callee));
  const collection = plan.collection ? addInput('collection', plan.collection) : '';
  const source = plan.source && !collection ? addInput('source', plan.source) : freeName('source');
  const args = steps.map((step) => {
    if (form !== 'functions') addCallee(step.callee);
    return step.args.map((path, i) => addInput('argument', path, step.isDeferred[i]));
  });

  const repeated = range && !isTopLevelName(range.root) ? [range.root] : [];
  for (const root of repeated) passedRoots.set(root, freeName('callee'));

  return {
    plan,
    name,
    isReady: file.isReady,
    inputs,
    repeated: repeated.map(nameOf),
    parameters: [...inputs.map((input) => input.name), ...repeated.map((root) => passedRoots.get(root))].join(
      ', ',
    ),
    collection,
    source,
    args,
    support: (key) => `${file.runtime}.${key}`,
    helper: (key, suffix) => `${file.runtime}.${key}${suffix}`,
    callee({ root, key, isDetached }) {
      const start = passedRoots.get(root) ?? nameOf(root);
      const text = key === undefined ? start : `${start}.${key}`;
      return isDetached ? `(0, ${text})` : text;
    },
    freeName,
    variable: (hint) => variables[variables.push(freeName(hint)) - 1],
    temporary: (hint) => temporaries[temporaries.push(freeName(hint)) - 1],
    declarations: () => `var ${[...variables, ...temporaries].join(', ')};`,
    temporaries: () => `var ${temporaries.join(', ')};`,
  };
}
