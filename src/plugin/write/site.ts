// A "site" is one expression that the plugin replaces with a call of a generated function. For example,
// `toArray(map(rows, fn))` becomes `_loop(rows, fn)`. The `Site` object works out that function's parameters, and
// supplies the names for its source text. "The runtime" is `iterfuse/babel/runtime`, which that text imports.
import type { Scope } from '../../compile/scope.js';
import { findBinding } from '../find/bindings.js';
import type { Path, Reference } from '../find/types.js';
import type { Plan } from '../plan/chain.js';
import type * as runtime from '../runtime/index.js';
import type { FileNames } from './names.js';

/**
 * One of the user's expressions, such as `rows` or `fn`, that stays in place as an argument of the generated call.
 * `name` is its parameter. If `isDeferred`, it is passed as `() => expression`.
 */
export type Input = { readonly name: string; readonly path: Path; readonly isDeferred: boolean };

export interface Site extends Scope {
  readonly plan: Plan;
  /** The name of the generated function. */
  readonly name: string;
  /** The name of the variable that is true once the runtime has loaded, if its version suits the generated code. */
  readonly readyVariable: string;
  /** The inputs, in the order in which they are written. */
  readonly inputs: readonly Input[];
  /**
   * Local names that are passed as extra arguments after the inputs, although they also occur inside an input. For the
   * input `range(0, n)`, a local `range` is passed so that the function can check that it is ours.
   */
  readonly repeated: readonly string[];
  readonly parameters: string;
  /** The parameter that holds `rows` if the source is `rows.values()`, and otherwise an empty string. */
  readonly collection: string;
  readonly source: string;
  /** For each helper call in the chain, the parameters that hold its arguments. */
  readonly args: readonly (readonly string[])[];
  support(name: keyof typeof runtime): string;
  /** Returns an expression for the runtime's export `name + suffix`, such as `map` or `mapRule`. */
  helper(name: string, suffix: '' | 'Rule' | 'Stage' | 'Method'): string;
  /** Returns an expression for one of the user's callees, such as `map` or `lib.map`, for the generated function. */
  callee(reference: Reference): string;
  /** Returns an unused name that shadows none of the user's names that the generated function refers to. */
  freeName(hint: string): string;
  /** Returns a `var` statement for all the names from `variable` and `temporary`. */
  declarations(): string;
  /** Returns a `var` statement for just the temporaries. An inner function is faster with its own copies. */
  temporaries(): string;
}

const nameOf = ({ node }: Path): string => (node as { name: string }).name;

/** The generated function is declared at the top level, so any other name must be passed to it as an argument. */
const isTopLevelName = (path: Path): boolean => !!findBinding(path)?.scope.path.isProgram();

/** `reserved` lists the user's names that the generated code must not shadow. Callees are reserved anyway. */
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

  // Inputs are added in source order. In `take(map(rows, fn), 5)`, the callees come before the source, outermost first.
  // In `pipe(rows, map(fn))`, the callee of each stage comes after the source.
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
    readyVariable: file.readyVariable,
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
