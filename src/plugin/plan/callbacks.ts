// Counts the arguments that a callback can read. If a callback such as `(item) => …` cannot read its index argument,
// the generated loop need not pass one.
import { findValue } from '../find/bindings.js';
import type { Path } from '../find/types.js';

/** Returns the most arguments that the callback could read: its parameter count, or Infinity if we cannot tell. */
export function countSeenArguments(path: Path): number {
  const fn = findValue(path);
  if (!fn.isFunction() || fn.node.params.some(({ type }) => type === 'RestElement')) return Infinity;
  let seesAll = false;
  fn.traverse({
    Identifier: ({ node }) => void (seesAll ||= node.name === 'arguments' || node.name === 'eval'),
  });
  return seesAll ? Infinity : fn.node.params.length;
}
