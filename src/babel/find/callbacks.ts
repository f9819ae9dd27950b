// What the text of a callback says about it.
import type { types } from '@babel/core';
import type { Path } from '../types.js';
import { child, unwrap } from './syntax.js';

/** The function that `path` is, or that it always names. */
function findFunction(path: Path): Path<types.Function> | undefined {
  const binding = path.isIdentifier() && path.scope.getBinding(path.node.name);
  const declared: Path = binding && binding.constant ? binding.path : path;
  const isNamed =
    declared.isVariableDeclarator() && declared.node.init && child(declared, 'id').isIdentifier();
  const value = isNamed ? unwrap(child(declared, 'init')) : declared;
  return value.isFunction() ? value : undefined;
}

/** How many of its arguments a callback can see, at most. */
export function countSeenArguments(path: Path): number {
  const fn = findFunction(path);
  if (!fn || fn.node.params.some(({ type }) => type === 'RestElement')) return Infinity;
  let seesAll = false;
  fn.traverse({
    Identifier: ({ node }) => void (seesAll ||= node.name === 'arguments' || node.name === 'eval'),
  });
  return seesAll ? Infinity : fn.node.params.length;
}
