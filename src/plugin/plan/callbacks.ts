// What the text of a callback says about it.
import { findValue } from '../find/bindings.js';
import type { Path } from '../find/types.js';

/** How many of its arguments a callback can see, at most. */
export function countSeenArguments(path: Path): number {
  const fn = findValue(path);
  if (!fn.isFunction() || fn.node.params.some(({ type }) => type === 'RestElement')) return Infinity;
  let seesAll = false;
  fn.traverse({
    Identifier: ({ node }) => void (seesAll ||= node.name === 'arguments' || node.name === 'eval'),
  });
  return seesAll ? Infinity : fn.node.params.length;
}
