// Finds where a stored value is read. Given `const paid = filter(orders, isPaid)`, the plugin can merge `filter` into a
// later loop only if `paid` is assigned once and read in one place. A "mention" is a place that reads the variable.
import { findBinding, isSeenByEval } from './bindings.js';
import { child, isInOrder, isTypeLevel, unwrap, withWrappers } from './syntax.js';
import type { Binding, Path } from './types.js';

/** A variable and the place that gives it a value: `const x = value`, or the statement `x = value;`. */
export interface Variable {
  readonly binding: Binding;
  /** The declarator or the assignment. */
  readonly assignment: Path;
  readonly value: Path;
}

/**
 * Returns the variable that `expression` is stored in, as in `const x = expression` or `x = expression;`. Returns
 * undefined if the statement also uses the value, as `f(x = expression)` does.
 */
export function findVariable(expression: Path): Variable | undefined {
  const { key, parentPath } = withWrappers(expression);
  const assignment = parentPath!;
  const statement = assignment.parentPath!;
  // `using` is excluded, because it also disposes of the value.
  const isDeclared =
    key === 'init' && statement.isVariableDeclaration() && !statement.node.kind.includes('using');
  const isAssigned =
    assignment.isAssignmentExpression({ operator: '=' }) && statement.isExpressionStatement();
  const binding = (isDeclared || isAssigned) && findBinding(child(assignment, isDeclared ? 'id' : 'left'));
  return binding ? { binding, assignment, value: expression } : undefined;
}

/** Returns every place that reads the variable at run time. Babel's `referencePaths` can be out of date. */
function findMentions({ scope, identifier }: Binding): Path[] {
  const mentions: Path[] = [];
  scope.path.traverse({
    enter(path) {
      if (isTypeLevel(path)) return path.skip();
      const isNamed = (path.node as { name?: unknown }).name === identifier.name && path.node !== identifier;
      // Babel misses some references in TypeScript. So count every node with this name, except those that cannot be
      // reads, such as property keys and labels.
      const isOtherName =
        ['key', 'property', 'label', 'exported'].includes(path.key as string) &&
        !(path.parent as { computed?: boolean }).computed;
      const isTarget = path.key === 'left' && path.parentPath!.isAssignmentExpression({ operator: '=' });
      if (!isNamed || isOtherName || isTarget || path.parentPath!.isJSXAttribute()) return;
      const found = path.scope.getBinding(identifier.name);
      // Babel can resolve the name to the wrong declaration in two cases, so we count a mention in both. First, Babel
      // lets a TypeScript `declare` shadow the variable, although a `declare` does not exist at run time. Second, in
      // `method(@decorate(x) x)`, Babel resolves the decorator's `x` to the parameter.
      const isUnsure = found?.path.find(isTypeLevel) || path.findParent((each) => each.isDecorator());
      if (found?.identifier === identifier || isUnsure) mentions.push(path);
    },
  });
  return mentions;
}

/**
 * The reasons why we cannot be sure that a variable's value is read just once. Each is a key of `reasons` in
 * plan/reasons.ts.
 */
export type VariableObstacle =
  'exported' | 'seenByEval' | 'reassigned' | 'unread' | 'readTwice' | 'readInClosure' | 'readInLoop';

function isAssignedOnce({ binding, assignment }: Variable): boolean {
  const declared: Path = binding.path;
  // Ignore `assignment` itself. Babel lists even a declaration as a reassignment, if it is a `var` in a loop.
  if (binding.constantViolations.some(({ node }) => node !== assignment.node)) return false;
  if (assignment.isVariableDeclarator()) return declared.node === assignment.node;
  return declared.isVariableDeclarator() && !declared.node.init && declared.parentPath.key !== 'left';
}

/** Returns `path` and its ancestors, up to but not including the node that owns the variable's scope. */
function climb(path: Path, { scope }: Binding): Path[] {
  const ancestry = path.getAncestry();
  return ancestry.slice(
    0,
    ancestry.findIndex(({ node }) => node === scope.block),
  );
}

const isInClosure = (path: Path, binding: Binding): boolean =>
  climb(path, binding).some((each) => each.isFunction() || each.isClassBody());

/** Whether a loop can run `mention` again without running the assignment again first. */
function isInFurtherLoop(mention: Path, { binding, assignment }: Variable): boolean {
  const statement = assignment.parentPath!;
  for (const each of climb(mention, binding)) {
    if (each.parentPath!.isLoop() && each.key !== 'init' && each.key !== 'right') return true;
    // We have reached the assignment's own block. Any loop further out repeats the assignment as well.
    if (each.inList && each.container === statement.container) return false;
  }
  return false;
}

/**
 * Returns the only place that reads `variable`. If the value might be read elsewhere, more than once or never, returns
 * the reason instead.
 */
export function findOnlyMention(variable: Variable): Path | VariableObstacle {
  const { binding, assignment, value } = variable;
  const mentions = findMentions(binding);
  const isExport = (path: Path): boolean =>
    path.isExportDeclaration() || path.isExportSpecifier() || path.isTSExportAssignment();
  if ([binding.path.parentPath!, ...mentions].some(({ parentPath }) => parentPath && isExport(parentPath)))
    return 'exported';
  if (isSeenByEval(binding)) return 'seenByEval';
  if (!isAssignedOnce(variable)) return 'reassigned';
  if (mentions.length > 1) return 'readTwice';
  const [mention] = mentions;
  if (!mention) return 'unread';
  if (isInClosure(mention, binding) || isInClosure(assignment, binding)) return 'readInClosure';
  if (isInFurtherLoop(mention, variable)) return 'readInLoop';
  return isInOrder(value.node.loc?.end, mention.node.loc?.start) ? mention : 'unread';
}

/**
 * Guesses which expressions were assigned to the variable that `path` names. A wrong guess can change a line of the
 * report, or leave a chain as written. It can never make a loop.
 */
export function guessValues(path: Path): Path[] {
  const binding = path.isIdentifier() && path.scope.getBinding(path.node.name);
  const assignments: Path[] = binding ? [binding.path, ...binding.constantViolations] : [];
  const values = assignments.map((each) => child(each, each.isVariableDeclarator() ? 'init' : 'right'));
  return values.filter(({ node }) => node).map(unwrap);
}
