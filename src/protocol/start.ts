// Starts a helper, by making its rule from its arguments and pairing that rule with the open source. A rule (rule.ts)
// is an object that says what the helper does with each item.
import { apply } from '../engine/intrinsics.js';
import { closeOnError, iteratorClose } from './close.js';
import { createHelper } from './helper.js';
import { isItemwise, resumeItemwise } from './itemwise.js';
import { getIteratorDirect, openSource } from './open.js';
import type { IteratorRecord } from './record.js';
import { resume } from './resume.js';
import { completeRule, type CompleteRule, type ConsumerRule, type Definition, type Rule } from './rule.js';
import { createState, Status, type HelperState } from './state.js';
import type { Helper, Source } from './types.js';

/**
 * Calls `define`, which checks `args` and makes the rule. If an argument is bad, the source is closed. As in the
 * standard, the source's `next` is fetched only after the check.
 */
export function start(
  source: IteratorRecord,
  define: Definition,
  args: readonly unknown[],
  fetchNext: (source: IteratorRecord) => IteratorRecord = getIteratorDirect,
): HelperState {
  let rule: CompleteRule;
  try {
    rule = completeRule(apply(define, undefined, args));
  } catch (error) {
    throw closeOnError(source, error);
  }
  return createState(fetchNext(source), rule, isItemwise(rule) ? resumeItemwise : resume);
}

/** Runs a consumer (a helper that returns a value, such as `find`) until its rule yields or ends. */
export function runToResult<R>(state: HelperState): R {
  const { source, rule } = state;
  const value = state.step(state);
  if (state.status === Status.Finished) return rule.result!(rule.total, source.count);
  iteratorClose(source);
  return rule.result!(value, source.count);
}

/** Implements a lazy helper that is called as a function, such as `map(source, fn)`. */
export function adapt<T, U, Args extends readonly unknown[]>(
  source: Source<T>,
  name: string,
  define: Definition<Rule<T, U>, Args>,
  args: Args,
): Helper<U> {
  return createHelper(start(openSource(source, name), define, args));
}

/** Implements a consumer that is called as a function, such as `find(source, fn)`. */
export function consume<T, R, Args extends readonly unknown[]>(
  source: Source<T>,
  name: string,
  define: Definition<ConsumerRule<T, R>, Args>,
  args: Args,
): R {
  return runToResult(start(openSource(source, name), define, args));
}
