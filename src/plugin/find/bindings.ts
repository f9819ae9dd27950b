// Finds the variable that a name refers to. Babel's scope analysis misses some declarations, such as members of
// TypeScript namespaces and variables that `eval` creates. So use these functions instead of `scope.getBinding`.
import type { types } from '@babel/core';
import { calleeOf, child, children, isTypeLevel, nameOfKey, unwrap } from './syntax.js';
import type { Binding, Path } from './types.js';

/** A declaration that Babel may have missed. Its `name` is in scope inside every node that passes `isOwner`. */
type Missed = { readonly name: string | undefined; readonly isOwner: (ancestor: Path) => boolean };

/** What one pass over a file finds out, beyond Babel's own scope analysis. */
interface Survey {
  readonly missed: Missed[];
  /** The direct calls of `eval`, which can read and assign the variables around them. */
  readonly evals: Path[];
  /**
   * True if the file has no import or export, and so may run in sloppy (non-strict) mode. We do not rely on Babel's
   * `sourceType`, because that option is often just left at its default.
   */
  readonly mayBeSloppy: boolean;
}

const functionAround = (path: Path): Path => path.getFunctionParent() ?? path.scope.getProgramParent().path;

const isNamespaceOrEnum = (path: Path): boolean => path.isTSModuleDeclaration() || path.isTSEnumDeclaration();

/* c8 ignore next 3 -- test/tools runs the other branch in Babel 8 */
/** Returns the parts of a declared name: `['A', 'B']` for `namespace A.B` in Babel 8, and otherwise one part. */
const namesOf = (id: Path): (string | undefined)[] =>
  id.isTSQualifiedName() ? [...namesOf(child(id, 'left')), id.node.right.name] : [nameOfKey(id, false)];

/**
 * Whether TypeScript may merge the two declarations: both are namespaces, or both are enums, and they share a name.
 * After a merge, code in one can use the other's exported members by their bare names. This test does not compare the
 * scopes of the two declarations, so a match means only that those members may be in scope.
 */
const mayMerge = (first: Path, second: Path): boolean =>
  first.type === second.type &&
  namesOf(child(first, 'id')).some((name) => namesOf(child(second, 'id')).includes(name));

function survey(program: Path<types.Program>): Survey {
  const mayBeSloppy = !program.node.body.some(({ type }) => /^(Import|Export)/.test(type));
  const found: Survey = { missed: [], evals: [], mayBeSloppy };
  const declareIn = (owner: Path, name: string | undefined): unknown =>
    found.missed.push({ name, isOwner: ({ node }) => node === owner.node });
  function declareMember(member: Path, name: string | undefined): void {
    const owner = member.findParent(isNamespaceOrEnum);
    if (owner) found.missed.push({ name, isOwner: (ancestor) => mayMerge(owner, ancestor) });
  }

  function visitTypeScript(path: Path): void {
    const [name, ...innerNames] = namesOf(child(path, 'id'));
    /* c8 ignore next -- test/tools runs this in Babel 8 */
    for (const inner of innerNames) declareMember(child(path, 'body'), inner);
    const isKnown = path.scope.getBinding(name!)?.path.node === path.node;
    // An exported declaration is a member of the enclosing namespace, and so is the `B` of `namespace A.B`.
    // `!path.inList` detects both, because their parent is the `export` or `A`, and not a list of statements.
    if (!path.inList || (path.node as { isExport?: boolean }).isExport) declareMember(path, name);
    if (!isKnown && !isTypeLevel(path))
      declareIn(
        path.findParent((each) => !each.isExportNamedDeclaration())!,
        name,
      );
  }

  program.traverse({
    TSEnumDeclaration: visitTypeScript,
    TSImportEqualsDeclaration: visitTypeScript,
    TSModuleDeclaration: visitTypeScript,
    TSEnumMember: (path) => void declareMember(path, nameOfKey(child(path, 'id'), false)),
    TSModuleBlock(path) {
      for (const statement of children(path, 'body'))
        if (statement.isExportNamedDeclaration() || path.find(isTypeLevel))
          Object.keys(statement.getOuterBindingIdentifiers()).forEach((name) => declareMember(path, name));
    },
    TSParameterProperty(path) {
      for (const name in child(path, 'parameter').getBindingIdentifiers()) declareIn(path.parentPath, name);
    },
    // In sloppy mode, a function that is declared in a block is also hoisted to the enclosing function.
    FunctionDeclaration(path) {
      const owner = functionAround(path);
      const body = owner.isProgram() ? owner : child(owner, 'body');
      if (mayBeSloppy && path.parent !== body.node) declareIn(owner, path.node.id?.name);
    },
    CallExpression(path) {
      if (calleeOf(path).isIdentifier({ name: 'eval' })) found.evals.push(path);
    },
  });
  return found;
}

const surveys = new WeakMap<types.Node, Survey>();

function surveyOf(path: Path): Survey {
  const program = path.scope.getProgramParent().path as Path<types.Program>;
  if (!surveys.has(program.node)) surveys.set(program.node, survey(program));
  return surveys.get(program.node)!;
}

const mayBeMissed = (path: Path, name: string): boolean =>
  surveyOf(path).missed.some((each) => each.name === name && !!path.find(each.isOwner));

/**
 * Returns Babel's binding for the identifier `path`. Returns undefined if the name is a global, or if it may refer to a
 * declaration that Babel missed.
 */
export const findBinding = (path: Path): Binding | undefined =>
  path.isIdentifier() && !mayBeMissed(path, path.node.name)
    ? path.scope.getBinding(path.node.name)
    : undefined;

export const isGlobal = (path: Path, name: string): boolean =>
  path.isIdentifier({ name }) && !path.scope.getBinding(name) && !mayBeMissed(path, name);

const isInside = (path: Path, { node }: Path): boolean => !!path.find((each) => each.node === node);

export const isSeenByEval = ({ scope }: Binding): boolean =>
  surveyOf(scope.path).evals.some((call) => isInside(call, scope.path));

/** Whether an `eval` may assign the variable. Babel's `constantViolations` would not list such an assignment. */
export const mayBeAssignedByEval = (binding: Binding): boolean =>
  binding.kind !== 'const' && binding.kind !== 'module' && isSeenByEval(binding);

/** Whether a sloppy-mode call such as `eval('var map')` could declare a variable that shadows a name at `path`. */
export function mayBeShadowedByEval(path: Path): boolean {
  const { evals, mayBeSloppy } = surveyOf(path);
  // `eval('require')` is a common way to hide `require` from a bundler, and it declares nothing.
  const mayDeclare = (call: Path): boolean =>
    !children(call, 'arguments')[0]?.isStringLiteral({ value: 'require' });
  return mayBeSloppy && evals.some((call) => mayDeclare(call) && isInside(path, functionAround(call)));
}

/**
 * If `path` names a variable that is declared as `x = value` or `function x() {}`, and is never reassigned, returns
 * that value or function. Otherwise returns `path` itself.
 */
export function findValue(path: Path): Path {
  const binding = findBinding(path);
  if (!binding?.constant || mayBeAssignedByEval(binding)) return path;
  const declared: Path = binding.path;
  if (declared.isFunction()) return declared;
  const hasValue =
    declared.isVariableDeclarator() && declared.node.init && child(declared, 'id').isIdentifier();
  return hasValue ? unwrap(child(declared, 'init')) : path;
}
