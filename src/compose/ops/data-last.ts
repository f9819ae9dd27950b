import type { AnyFunction } from '../../engine/intrinsics.js';
import type { Definition } from '../../protocol/rule.js';
import { refuseSourceArgument } from '../misuse.js';
import { callWithSource, markOperation, type AnyStage } from '../stage.js';

/**
 * The data-last form of `helper`. It checks its arguments when it gets a source, which it can then
 * close. Only a source among them is refused at once.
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
