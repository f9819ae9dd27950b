// Follows a value from the variable that it is assigned to, to the places where that variable is read.
import { findBinding, isSeenByEval } from './bindings.js';
import { child, isInOrder, isTypeLevel, unwrap, withWrappers } from './syntax.js';
import type { Binding, Path } from './types.js';

/** A variable that is given a value by a declaration, or by an assignment that is a statement of its own. */
export interface Variable {
  readonly binding: Binding;
  /** The declarator or the assignment. */
  readonly assignment: Path;
  readonly value: Path;
}

/** The variable to which the value of `expression` is assigned, and to which nothing else is done there. */
export function findVariable(expression: Path): Variable | undefined {
  const { key, parentPath } = withWrappers(expression);
  const assignment = parentPath!;
  const statement = assignment.parentPath!;
  // A `using` declaration also closes its value.
  const isDeclared =
    key === 'init' && statement.isVariableDeclaration() && !statement.node.kind.includes('using');
  const isAssigned =
    assignment.isAssignmentExpression({ operator: '=' }) && statement.isExpressionStatement();
  const binding = (isDeclared || isAssigned) && findBinding(child(assignment, isDeclared ? 'id' : 'left'));
  return binding ? { binding, assignment, value: expression } : undefined;
}

/** Every place that reads the variable when the program runs. Babel's own list can be out of date. */
function findMentions({ scope, identifier }: Binding): Path[] {
  const mentions: Path[] = [];
  scope.path.traverse({
    enter(path) {
      if (isTypeLevel(path)) return path.skip();
      const isNamed = (path.node as { name?: unknown }).name === identifier.name && path.node !== identifier;
      // Babel does not count every use in TypeScript as a reference, so this rules out only what is surely none.
      const isOtherName =
        ['key', 'property', 'label', 'exported'].includes(path.key as string) &&
        !(path.parent as { computed?: boolean }).computed;
      const isTarget = path.key === 'left' && path.parentPath!.isAssignmentExpression({ operator: '=' });
      if (!isNamed || isOtherName || isTarget || path.parentPath!.isJSXAttribute()) return;
      const found = path.scope.getBinding(identifier.name);
      // Babel wrongly lets a `declare` hide the variable, and lets a parameter hide it from that parameter's decorator.
      const isUnsure = found?.path.find(isTypeLevel) || path.findParent((each) => each.isDecorator());
      if (found?.identifier === identifier || isUnsure) mentions.push(path);
    },
  });
  return mentions;
}

/** The ways in which a variable can fail to be assigned once, and read at most once for each time that is done. */
export type Misuse =
  'exported' | 'seenByEval' | 'reassigned' | 'unread' | 'readTwice' | 'readInClosure' | 'readInLoop';

function isAssignedOnce({ binding, assignment }: Variable): boolean {
  const declared: Path = binding.path;
  // Babel also lists a `var` in a loop as an assignment to itself.
  if (binding.constantViolations.some(({ node }) => node !== assignment.node)) return false;
  if (assignment.isVariableDeclarator()) return declared.node === assignment.node;
  return declared.isVariableDeclarator() && !declared.node.init && declared.parentPath.key !== 'left';
}

/** `path` and its ancestors, for as long as they are inside the variable's scope. */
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
    // The statements of one block run in order, so each run of the later one follows a run of the earlier one.
    if (each.inList && each.container === statement.container) return false;
  }
  return false;
}

/** The one place that reads `variable`, provided that nothing else can get at its value. */
export function findOnlyMention(variable: Variable): Path | Misuse {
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

/** The expressions that may have been assigned to the variable that `path` names. This is a guess, for the report. */
export function guessValues(path: Path): Path[] {
  const binding = path.isIdentifier() && path.scope.getBinding(path.node.name);
  const assignments: Path[] = binding ? [binding.path, ...binding.constantViolations] : [];
  const values = assignments.map((each) => child(each, each.isVariableDeclarator() ? 'init' : 'right'));
  return values.filter(({ node }) => node).map(unwrap);
}
