import type { AnyFunction } from '../../engine/intrinsics.js';
import type { Definition } from '../../protocol/rule.js';
import { refuseSourceArgument } from '../misuse.js';
import { callWithSource, markOperation, type AnyStage } from '../stage.js';

/**
 * Makes a stage that calls `helper(source, ...args)`. The arguments are not checked until the stage gets its source, so
 * that the helper can close the source if one is bad. One mistake does throw at once: passing the source among the
 * arguments, as in `map(items, fn)`.
 */
export function dataLast(
  name: string,
  helper: AnyFunction,
  define: Definition,
  args: readonly unknown[],
): AnyStage {
  const operation = { name, define, args };
  refuseSourceArgument(operation);
  return markOperation((source: unknown) => callWithSource(helper, source, args), operation);
}
