import { apply, isFunction, isObject } from '../engine/intrinsics.js';
import type { Definition, Rule } from '../protocol/rule.js';

/** Checking an object may run the user's code, which must happen only in a run. An empty array passes every such check. */
const standIn = (value: unknown): unknown => (isFunction(value) ? () => {} : isObject(value) ? [] : value);

/** A rule with the same parts as each run's. Nothing if the arguments are bad: the stage then says so itself. */
export function sampleRule(define: Definition, args: readonly unknown[]): Rule<never, unknown> | undefined {
  try {
    return apply(define, undefined, args.map(standIn));
  } catch {
    return undefined;
  }
}
