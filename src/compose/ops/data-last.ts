import type { AnyFunction } from '../../protocol/types.js';
import { callWithSource, markOperation, type AnyStage } from '../stage.js';

/** The data-last form of `helper`. It checks its arguments when it gets a source, which it can then close. */
export function dataLast(name: string, helper: AnyFunction, args: readonly unknown[]): AnyStage {
  return markOperation((source: unknown) => callWithSource(helper, source, args), { name, args });
}
