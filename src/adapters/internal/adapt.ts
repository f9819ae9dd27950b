import { followRule } from '../../protocol/adapter.js';
import { createHelper } from '../../protocol/helper.js';
import { openSource } from '../../protocol/open.js';
import type { RuleMaker } from '../../protocol/rule.js';
import type { Helper, Source } from '../../protocol/types.js';

/** The function form of a lazy helper that has a rule. */
export function adapt<T, U, Args extends readonly unknown[]>(
  source: Source<T>,
  name: string,
  makeRule: RuleMaker<T, U, Args>,
  args: Args,
): Helper<U> {
  return createHelper(followRule(openSource(source, name), makeRule, args));
}
