// A "site" is one expression that the plugin replaces with a call of a generated function. For example,
// `toArray(map(rows, fn))` becomes `_loop(rows, fn)`. The `Site` object lists the generated function's parameters, and
// supplies the names used in its body. "The runtime" is `iterfuse/babel/runtime`, which the generated code imports.
import type { Scope } from '../../compile/scope.js';
import { findBinding } from '../find/bindings.js';
import type { Path, Reference } from '../find/types.js';
import type { Plan } from '../plan/chain.js';
import type * as runtime from '../runtime/index.js';
import type { FileNames } from './names.js';

/**
 * One of the user's expressions, such as `rows` or `fn`, that stays in place as an argument of the generated call.
 * `name` is the parameter that receives it. If `isDeferred`, the argument is wrapped: `() => expression`.
 */
export type Input = { readonly name: string; readonly path: Path; readonly isDeferred: boolean };

export interface Site extends Scope {
  readonly plan: Plan;
  /** The name of the generated function. */
  readonly name: string;
  /** The name of a flag variable. The flag is true once a compatible version of the runtime has loaded. */
  readonly readyVariable: string;
  /** The inputs, in the order in which they are written. */
  readonly inputs: readonly Input[];
  /**
   * Local variables to pass as extra arguments, after the inputs. For example, if `range` is a local variable, the call
   * is `_loop(range(0, n), fn, range)`. The generated function can then check that `range` is iterfuse's own.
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
  /** Returns the text by which the generated function refers to a function that the user calls, such as `lib.map`. */
  callee(reference: Reference): string;
  /** Returns an unused name. It will not shadow any user variable that the generated function needs. */
  freeName(hint: string): string;
  /** Returns a `var` statement that declares every name that `variable()` or `temporary()` has returned. */
  declarations(): string;
  /**
   * Returns a `var` statement for only the names that `temporary()` has returned. A function nested in the generated
   * one redeclares these, because local variables are faster than captured ones.
   */
  temporaries(): string;
}

const nameOf = ({ node }: Path): string => (node as { name: string }).name;

/**
 * Whether `path` names a top-level variable. The generated function is declared at the top level, so it sees those
 * variables. Local ones must be passed to it as arguments.
 */
const isTopLevelName = (path: Path): boolean => !!findBinding(path)?.scope.path.isProgram();

/**
 * `reserved` lists user variables that the generated code must not shadow. The names of the functions that the chain
 * calls are added automatically.
 */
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

  // Add the inputs in the order in which they are written. In `take(map(rows, fn), 5)`, that is `take`, `map`, `rows`,
  // `fn`, `5`. In `pipe(rows, map(fn))`, it is `pipe`, `rows`, `map`, `fn`. A callee is an input only if it is local.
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
