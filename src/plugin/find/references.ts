// Works out whether a call is to one of iterfuse's exports, by following imports, `require` calls and variables. The
// generated code checks the callee again at run time, so a wrong answer here only makes the user's code slower.
import { findBinding } from './bindings.js';
import type { Call, Path, Reference } from './types.js';
import { asMember, calleeOf, child, children, nameOfKey, unwrap } from './syntax.js';

/** The export `name` of the module `entry`, or the whole module if `name` is undefined. */
type Export = { readonly entry: string; readonly name: string | undefined };

/** The search stops at this depth, because declarations may refer to each other in a circle. */
const MAX_DEPTH = 16;

const moduleNamed = (path: Path | undefined): Export | undefined =>
  path?.isStringLiteral() ? { entry: path.node.value, name: undefined } : undefined;

/**
 * Resolves `module[name]`. `module.default` resolves to the module itself, because the default import of a CommonJS
 * module is its whole `exports` object.
 */
function exportOf(module: Export | undefined, name: string | undefined): Export | undefined {
  if (!module || module.name !== undefined || name === undefined) return undefined;
  return name === 'default' ? module : { entry: module.entry, name };
}

function resolveBinding(path: Path, name: string, depth: number): Export | undefined {
  const binding = path.scope.getBinding(name);
  if (!binding || !(binding.constant || binding.kind === 'module')) return undefined;
  const declaration: Path = binding.path;
  if (declaration.parentPath!.isImportDeclaration()) {
    const module = moduleNamed(child(declaration.parentPath!, 'source'));
    return declaration.isImportSpecifier()
      ? exportOf(module, nameOfKey(child(declaration, 'imported'), false))
      : module;
  }
  if (declaration.isTSImportEqualsDeclaration())
    return moduleNamed(child(declaration, 'moduleReference.expression'));
  if (!declaration.isVariableDeclarator() || !declaration.node.init) return undefined;
  const value = resolve(child(declaration, 'init'), depth + 1);
  const target = child(declaration, 'id');
  if (target.isIdentifier()) return value;
  const property =
    target.isObjectPattern() &&
    children(target, 'properties').find(
      (each) => each.isObjectProperty() && child(each, 'value').isIdentifier({ name }),
    );
  return property
    ? exportOf(value, nameOfKey(child(property, 'key'), !!(property.node as { computed: boolean }).computed))
    : undefined;
}

function resolve(given: Path, depth: number): Export | undefined {
  const path = unwrap(given);
  if (depth > MAX_DEPTH) return undefined;
  if (path.isIdentifier()) {
    const found = resolveBinding(path, path.node.name, depth);
    // `findBinding` confirms Babel's answer. It comes last because its first call reads the whole file.
    return found && findBinding(path) && found;
  }
  if (path.isAwaitExpression()) return resolve(child(path, 'argument'), depth);
  if (path.type === 'ImportExpression') return moduleNamed(child(path, 'source'));
  if (path.isCallExpression()) {
    const callee = calleeOf(path);
    const first = children(path, 'arguments')[0];
    if (callee.isImport() || callee.isIdentifier({ name: 'require' })) return moduleNamed(first);
    // Compilers wrap a `require` in a call, as in `__importStar(require('iterfuse'))`.
    return first?.isCallExpression() && callee.isIdentifier() ? resolve(first, depth + 1) : undefined;
  }
  const member = asMember(path);
  return member && exportOf(resolve(member.object, depth + 1), member.key);
}

/** If the callee of `call` is an export of a module in `entries`, such as 'iterfuse', returns that export. */
export function findReference(call: Call, ...entries: string[]): Reference | undefined {
  let callee = calleeOf(call);
  const parts = callee.isSequenceExpression() ? children(callee, 'expressions') : [];
  const isDetached = parts.length === 2 && parts[0].isNumericLiteral();
  if (isDetached) callee = unwrap(parts[1]);
  const member = asMember(callee);
  const found = member || callee.isIdentifier() ? resolve(callee, 0) : undefined;
  if (found?.name === undefined || !entries.includes(found.entry)) return undefined;
  return {
    entry: found.entry,
    name: found.name,
    root: member ? unwrap(member.object) : callee,
    key: member?.key,
    isDetached,
  };
}
