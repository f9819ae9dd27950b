import type { AnyFunction } from '../../engine/intrinsics.js';
import type { Definition } from '../../protocol/rule.js';
import { refuseSourceArgument } from '../misuse.js';
import { callWithSource, markOperation, type AnyStage } from '../stage.js';

/**
 * Makes a stage that calls `helper(source, ...args)`. The arguments are checked only once the stage gets its source, so
 * that a bad argument can close that source. A source passed as an argument is the exception, and throws at once.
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
